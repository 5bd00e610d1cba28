\name{summary.kcde}
\alias{summary.kcde}
\alias{print.summary.kcde}
\title{What a Fit Found}
\description{Gives the bandwidths, how much each predictor matters, a score, and the fit's findings and warnings.}
\usage{\method{summary}{kcde}(object, ...)}
\arguments{
  \item{object}{a model from \code{\link{kcde}} or \code{\link{kcde_load}}.}
  \item{...}{not used.}
}
\value{
A list of class \code{"summary.kcde"}:
\item{rows}{the number of rows used.}
\item{bandwidth_y, bandwidth_x}{in the data's units. Where they vary with the predictors, typical values.}
\item{importance}{the log-likelihood that a row loses when a predictor is shuffled.}
\item{log_likelihood, log_likelihood_se}{the mean log density of left-out training rows, and its standard error.}
\item{findings, warnings}{sentences.}
}
