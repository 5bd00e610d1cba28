\name{kcde_score}
\alias{kcde_score}
\title{Score a Model}
\description{Gives the log-likelihood, the CRPS, the coverage and the other scores of \command{kcde score}.}
\usage{kcde_score(object, newdata, level = 0.95)}
\arguments{
  \item{object}{a model from \code{\link{kcde}} or \code{\link{kcde_load}}.}
  \item{newdata}{rows that the fit has not seen, with their response.}
  \item{level}{the probability of the intervals whose coverage is measured.}
}
\value{A data frame with a row for each score, and the columns \code{estimate} and \code{se}.}
