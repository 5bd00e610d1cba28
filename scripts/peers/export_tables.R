# Writes real tables from R packages as CSV, for `kcde bench quality`.
#
# usage: Rscript export_tables.R FOLDER
#
# Each table becomes NAME-K-train.csv and NAME-K-test.csv for its splits K = 1, 2, ..., and a row of manifest.csv.
# A table whose package is absent is left out, and named on a `skipped=` line.

folds <- 5
enough_test_rows <- 600
most_rows <- 5000

# A splitter takes the rows, and gives each split's training and test rows.
by_unit <- function(label, unit, most_splits = folds) {
  list(label = label, split = function(rows) {
    units <- unit(rows)
    distinct <- unique(units)
    fold <- sample(rep_len(seq_len(folds), length(distinct)))[match(units, distinct)]
    splits <- min(most_splits, ceiling(enough_test_rows / (nrow(rows) / folds)))
    lapply(seq_len(splits), function(k) list(train = which(fold != k), test = which(fold == k)))
  })
}

at_random <- function(most_splits = folds) {
  by_unit("a random fifth of the rows", function(rows) seq_len(nrow(rows)), most_splits)
}

by_group <- function(column) {
  c(by_unit(paste("a random fifth of the values of", column), function(rows) rows[[column]]), group = column)
}

by_time <- function(column, splits, horizon) {
  list(label = paste("the", horizon, "rows after the last one trained on"), time = column, split = function(rows) {
    ends <- nrow(rows) - horizon * rev(seq_len(splits))
    lapply(ends, function(end) list(train = seq_len(end), test = end + seq_len(horizon)))
  })
}

entry <- function(name, kind, source, formula, splitter, credit, prepare = identity) {
  list(
    name = name, kind = kind, package = source[1], item = source[2], file = tail(source, 1), formula = formula,
    splitter = splitter, credit = credit, prepare = prepare
  )
}

ordinary <- function(name, source, formula, credit) {
  entry(name, "ordinary", source, formula, at_random(3), credit)
}

half_hours <- function(series) {
  step <- seq_along(series) - 1
  data.frame(demand = as.numeric(series), day = step / 48, hour = step %% 48 / 2, weekday = step %/% 48 %% 7)
}

last_days <- function(rows) {
  rows <- tail(as.data.frame(rows), 2000)
  date <- as.POSIXlt(rows$date)
  cbind(rows, day = as.numeric(rows$date), weekday = date$wday, day_of_year = date$yday)
}

months <- function(series) {
  step <- seq_len(nrow(series)) - 1
  cbind(as.data.frame(series), year = 1969 + step / 12, month = step %% 12 + 1)
}

degree_cells <- function(rows) cbind(rows, cell = paste(floor(rows$lat), floor(rows$long)))

tables <- list(
  entry(
    "wage-panel", "panel", c("AER", "PSID7682"),
    wage ~ experience + weeks + occupation + industry + south + smsa + married + gender + union + education,
    by_group("id"), "Panel Study of Income Dynamics; Baltagi and Khanti-Akom 1990"
  ),
  entry("milk", "panel", c("nlme", "Milk"), protein ~ Time + Diet, by_group("Cow"), "Diggle, Liang and Zeger 1994"),
  entry(
    "liver-visits", "panel", c("survival", "pbcseq", "pbc"), albumin ~ age + sex + day + edema + bili + protime,
    by_group("id"), "Mayo Clinic; Therneau and Grambsch 2000"
  ),
  entry(
    "electricity", "series", c("forecast", "taylor"), demand ~ day + hour + weekday, by_time("day", 2, 672),
    "Taylor 2003", half_hours
  ),
  entry(
    "ridership", "series", c("modeldata", "Chicago"), ridership ~ day + weekday + day_of_year + temp + percip,
    by_time("day", 3, 200), "Kuhn and Johnson 2020", last_days
  ),
  entry(
    "road-deaths", "series", c("datasets", "Seatbelts"),
    drivers ~ year + month + kms + PetrolPrice + law, by_time("year", 8, 12), "Harvey and Durbin 1986", months
  ),
  entry(
    "earthquakes", "places", c("datasets", "quakes"), depth ~ lat + long + mag, by_group("cell"),
    "John Woodhouse, through the Harvard PRIM-H project", degree_cells
  ),
  entry(
    "boston", "places", c("mlbench", "BostonHousing2"),
    cmedv ~ lon + lat + crim + nox + rm + age + dis + tax + ptratio + lstat, by_group("town"),
    "Harrison and Rubinfeld 1978"
  ),
  entry(
    "sacramento", "places", c("modeldata", "Sacramento"), price ~ latitude + longitude + beds + baths + sqft + type,
    by_group("zip"), "SpatialKey"
  ),
  entry("doctor-visits", "counts", c("AER", "DoctorVisits"), visits ~ ., at_random(), "Cameron and Trivedi 1986"),
  entry(
    "office-visits", "counts", c("AER", "NMES1988"),
    visits ~ hospital + health + chronic + adl + region + age + gender + school + income + insurance, at_random(),
    "Deb and Trivedi 1997"
  ),
  entry("articles", "counts", c("pscl", "bioChemists"), art ~ ., at_random(), "Long 1990"),
  entry(
    "hours-worked", "masses", c("AER", "PSID1976"),
    hours ~ youngkids + oldkids + age + education + hhours + hwage + unemp + city + experience, at_random(),
    "Panel Study of Income Dynamics; Greene 2003"
  ),
  entry(
    "card-spending", "masses", c("AER", "CreditCard"),
    expenditure ~ reports + age + income + owner + selfemp + dependents + months + majorcards + active, at_random(),
    "Greene 2003"
  ),
  entry(
    "hearing", "masses", c("MASS", "OME"), share ~ Age + OME + Loud + Noise + Trials, at_random(),
    "Sarah Hogan, University of Oxford", function(rows) cbind(rows, share = rows$Correct / rows$Trials)
  ),
  entry(
    "light-chains", "skewed", c("survival", "flchain"), kappa ~ age + sex + sample.yr + lambda + mgus, at_random(),
    "Dispenzieri et al. 2012"
  ),
  entry(
    "processors", "skewed", c("MASS", "cpus"), perf ~ syct + mmin + mmax + cach + chmin + chmax, at_random(),
    "Ein-Dor and Feldmesser 1987"
  ),
  entry("hourly-wages", "skewed", c("AER", "CPS1985"), wage ~ ., at_random(), "Current Population Survey; Berndt 1991"),
  entry(
    "liver", "blanks", c("survival", "pbc"),
    bili ~ age + sex + ascites + hepato + edema + chol + albumin + copper + alk.phos + ast + trig + platelet,
    at_random(), "Mayo Clinic; Therneau and Grambsch 2000"
  ),
  entry(
    "glucose", "blanks", c("mlbench", "PimaIndiansDiabetes2"), glucose ~ ., at_random(),
    "National Institute of Diabetes and Digestive and Kidney Diseases, through UCI"
  ),
  entry(
    "loans", "blanks", c("modeldata", "credit_data"), Price ~ ., at_random(),
    "github.com/gastonstat/CreditScoring"
  ),
  ordinary(
    "ames", c("modeldata", "ames"),
    Sale_Price ~ Neighborhood + Bldg_Type + Overall_Cond + Lot_Area + Year_Built + Year_Remod_Add +
      Total_Bsmt_SF + Gr_Liv_Area + Full_Bath + Fireplaces + Garage_Area + Longitude + Latitude,
    "De Cock 2011"
  ),
  ordinary(
    "schools", c("AER", "CASchools"),
    read ~ students + teachers + calworks + lunch + computer + expenditure + income + english,
    "Stock and Watson 2007"
  ),
  ordinary("windsor", c("AER", "HousePrices"), price ~ ., "Anglin and Gencay 1996"),
  ordinary("college", c("AER", "CollegeDistance"), score ~ ., "Rouse 1995"),
  ordinary(
    "biomass", c("modeldata", "biomass"), HHV ~ carbon + hydrogen + oxygen + nitrogen + sulfur,
    "Ghugare, Tiwary, Elangovan and Tambe 2013"
  ),
  ordinary("cars", c("modeldata", "car_prices"), Price ~ ., "Kuiper 2008"),
  ordinary("ontario-wages", c("carData", "SLID"), wages ~ ., "Statistics Canada; Fox 2016"),
  ordinary("penguins", c("modeldata", "penguins"), body_mass_g ~ ., "Gorman, Williams and Fraser 2014")
)

read_rows <- function(table) {
  loaded <- new.env()
  data(list = table$file, package = table$package, envir = loaded)
  as.data.frame(table$prepare(loaded[[table$item]]))
}

export <- function(table, folder) {
  set.seed(1, kind = "Mersenne-Twister", sample.kind = "Rejection")
  rows <- read_rows(table)
  y <- all.vars(table$formula)[1]
  x <- attr(terms(table$formula, data = rows), "term.labels")
  group <- table$splitter$group
  rows <- rows[!is.na(rows[[y]]), c(x, group, y)]
  if (table$kind == "ordinary") rows <- na.omit(rows)
  if (nrow(rows) > most_rows) rows <- rows[sort(sample(nrow(rows), most_rows)), ]
  # A prefix keeps a group's label from reading as a number.
  if (!is.null(group)) rows[[group]] <- paste0("g", rows[[group]])
  splits <- table$splitter$split(rows)
  for (k in seq_along(splits)) {
    for (part in c("train", "test")) {
      file <- file.path(folder, paste0(table$name, "-", k, "-", part, ".csv"))
      write.csv(rows[splits[[k]][[part]], ], file, row.names = FALSE, na = "")
    }
  }
  data.frame(
    name = table$name, kind = table$kind, y = y, x = paste(x, collapse = " "), group = paste0("", group),
    time = paste0("", table$splitter$time), splits = length(splits), held_out = table$splitter$label,
    credit = paste0(table$credit, " (", table$item, " in R's ", table$package, ")")
  )
}

main <- function(folder) {
  dir.create(folder, showWarnings = FALSE, recursive = TRUE)
  present <- vapply(tables, function(table) nzchar(system.file(package = table$package)), logical(1))
  for (table in tables[!present]) cat("skipped=", table$name, ": R's ", table$package, " is not installed\n", sep = "")
  manifest <- do.call(rbind, lapply(tables[present], export, folder))
  write.csv(manifest, file.path(folder, "manifest.csv"), row.names = FALSE)
}

main(commandArgs(trailingOnly = TRUE)[1])
