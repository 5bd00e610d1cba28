library(testthat)
library(kcde)

test_check("kcde")
