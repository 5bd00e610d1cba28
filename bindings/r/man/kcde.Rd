\name{kcde}
\alias{kcde}
\alias{kcde_available}
\alias{nobs.kcde}
\alias{print.kcde}
\title{Fit a Conditional Density}
\description{Estimates the whole distribution of a response at any values of its predictors.}
\usage{
kcde(formula, data, subset, weights, group, time, method = NULL,
     y_type = NULL, lower = NULL, upper = NULL, cyclic = NULL,
     kernel = NULL, criterion = NULL, bandwidth_y = NULL,
     bandwidth_x = NULL, seed = NULL, threads = NULL)

kcde_available()
}
\arguments{
  \item{formula}{such as \code{y ~ a + log(b)} or \code{y ~ . - id}. Predictors may be numbers, dates, factors, text or
    logicals. The model finds interactions by itself, so \code{a * b} is \code{a + b}. The response may be a factor,
    or up to eight columns of numbers, as in \code{cbind(u, v) ~ a}. Ordered factors keep their order, on both sides.}
  \item{data, subset}{as in \code{\link[stats]{lm}}.}
  \item{weights}{row weights, of which only the ratios matter. Looked up in \code{data}, as are the next two.}
  \item{group}{rows that share this value, such as a patient, are left out together while the fit is tuned. It is not
    a predictor.}
  \item{time}{the rows' order in time, as numbers or dates. They are then left out in blocks. It may also be a
    predictor.}
  \item{method}{\code{"auto"} (the default, with nothing to tune), \code{"adaptive"} (quicker), \code{"fixed"} (the
    estimator of the package \pkg{np}), \code{"rule"} or \code{"paper"}.}
  \item{y_type}{\code{"continuous"}, \code{"discrete"} or \code{"categorical"}, in place of what is detected.}
  \item{lower, upper}{bounds that the response cannot pass.}
  \item{cyclic}{the period of each predictor that wraps round, such as \code{c(hour = 24)}.}
  \item{kernel}{\code{"gaussian"} or \code{"epanechnikov"}, for \code{"fixed"} and \code{"rule"}.}
  \item{criterion}{\code{"likelihood"} or \code{"ise"}, for \code{"fixed"}.}
  \item{bandwidth_y, bandwidth_x}{bandwidths in the data's units, which skip the search of \code{"fixed"}. They go by name or in the formula's order.}
  \item{seed}{the default is fixed, so every fit is repeatable. R's own generator is not used.}
  \item{threads}{by default one for each core. Results do not depend on it.}
}
\details{
The work is done by the command \command{kcde}, which is looked for on the \env{PATH} unless
\code{options(kcde.command = "/path/to/kcde")} names it. Every call starts it anew, so pass many rows at once.

The method \code{"auto"} uses and answers rows with \code{NA} in a predictor. The other methods leave them out, as all
do with rows that lack the response.

Errors have the class \code{kcde_error}, and warnings \code{kcde_warning}.
}
\value{
\code{kcde} returns an object of class \code{"kcde"}, which \code{\link{saveRDS}} keeps whole. It holds the training
rows. \code{kcde_available} returns whether the command is found.
}
\seealso{\code{\link{predict.kcde}}, \code{\link{plot.kcde}}, \code{\link{summary.kcde}}, \code{\link{simulate.kcde}},
\code{\link{kcde_score}}, \code{\link{kcde_save}}}
\examples{
if (kcde_available()) {
  fit <- kcde(eruptions ~ waiting, data = faithful)
  print(summary(fit))
  print(predict(fit, data.frame(waiting = c(55, 80)), type = "interval"))
  plot(fit)
}
}
