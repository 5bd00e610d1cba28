\name{plot.kcde}
\alias{plot.kcde}
\title{Draw a Conditional Density}
\description{Draws a fan of quantiles along one predictor, or the densities at a few rows. For a categorical
response it draws the probabilities of the levels.}
\usage{\method{plot}{kcde}(x, newdata = NULL, along = NULL, at = list(), response = NULL, ...)}
\arguments{
  \item{x}{a model from \code{\link{kcde}}. One from \code{\link{kcde_load}} needs \code{newdata}.}
  \item{newdata}{up to eight rows, whose densities are drawn in place of the fan.}
  \item{along}{the predictor that varies; by default the one that matters most.}
  \item{at}{a named list of values for the other predictors, in place of their medians or commonest levels.}
  \item{response}{which of several responses is drawn; by default the first.}
  \item{...}{passed to \code{\link[graphics]{plot.default}}, such as \code{main} or \code{ylim}.}
}
\value{The numbers that were drawn, invisibly.}
