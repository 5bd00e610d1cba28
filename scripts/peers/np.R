# Bandwidths from R's np by likelihood cross-validation, for `kcde bench peers`.
#
# usage: Rscript np.R gaussian|epanechnikov TRAIN.csv
#
# The file has a header, numeric x columns and then y. The Gaussian run uses np's defaults. The Epanechnikov run uses
# its fastest sound setting: the tree and two starts.
# Prints `name=value` lines; `seconds` leaves out start-up and reading.

arguments <- commandArgs(trailingOnly = TRUE)
table <- read.csv(arguments[2])
x <- table[-ncol(table)]
y <- table[ncol(table)]
fast <- arguments[1] == "epanechnikov"

suppressPackageStartupMessages(library(np))
options(np.messages = FALSE)
if (fast) options(np.tree = TRUE)

seconds <- system.time(
  chosen <- if (fast) {
    npcdensbw(
      xdat = x, ydat = y, bwmethod = "cv.ml", cxkertype = "epanechnikov", cykertype = "epanechnikov", nmulti = 2
    )
  } else {
    npcdensbw(xdat = x, ydat = y, bwmethod = "cv.ml")
  }
)[["elapsed"]]

# np gives the Epanechnikov kernel's SD, and kcde takes its half-width.
bandwidths <- c(chosen$ybw, chosen$xbw) * if (fast) sqrt(5) else 1
cat("\nversion=np ", packageDescription("np")$Version, "\n", sep = "")
cat("seconds=", seconds, "\n", sep = "")
cat("bandwidths=", paste(sprintf("%.17g", bandwidths), collapse = " "), "\n", sep = "")
