\name{simulate.kcde}
\alias{simulate.kcde}
\title{Draw Values of the Response}
\description{Draws from the distribution at each row.}
\usage{\method{simulate}{kcde}(object, nsim = 1, seed = NULL, newdata = NULL, ...)}
\arguments{
  \item{object}{a model from \code{\link{kcde}} or \code{\link{kcde_load}}.}
  \item{nsim}{the number of draws for each row.}
  \item{seed}{a whole number. The default is drawn from R's generator, so \code{\link{set.seed}} works too.}
  \item{newdata}{a data frame; by default the training rows.}
  \item{...}{not used.}
}
\value{A data frame with the columns \code{sim_1} to \code{sim_}\var{nsim}, and the attribute \code{"seed"}. For
several responses each column is a matrix of joint draws.}
