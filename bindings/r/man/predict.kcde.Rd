\name{predict.kcde}
\alias{predict.kcde}
\title{Describe the Distribution of the Response}
\description{Gives one answer for each row, in the rows' order.}
\usage{
\method{predict}{kcde}(object, newdata = NULL, type = NULL,
        probs = c(0.05, 0.5, 0.95), level = 0.95, grid = NULL,
        response = NULL, given = FALSE, bands = NULL, ...)
}
\arguments{
  \item{object}{a model from \code{\link{kcde}} or \code{\link{kcde_load}}.}
  \item{newdata}{a data frame. The default is the training rows, which flatter the model.}
  \item{type}{see the value. The default is \code{"mean"}, or \code{"mode"} for a categorical response.}
  \item{probs}{the probabilities of the quantiles.}
  \item{level}{the probability that an interval or a band holds.}
  \item{grid}{values of the response, the same for every row.}
  \item{response}{the name of one of several responses, to answer for it alone.}
  \item{given}{whether that one is given each row's values of the other responses.}
  \item{bands}{a number of refits, each on a random half of the training rows, for error bands on quantiles, on
    probabilities of levels, or on densities over an even grid. A band is meant to hold one true value, not a whole
    curve, and leaves out the smoothing bias.}
  \item{...}{not used.}
}
\value{
\item{"mean", "median", "mode"}{a vector, or a matrix for several responses. The mode of a categorical response is a
  factor.}
\item{"prob"}{a matrix with the probability of each level of a categorical response.}
\item{"quantile"}{a matrix with a column for each of \code{probs}.}
\item{"interval"}{a matrix with the \code{lower} and \code{upper} ends of the narrowest interval.}
\item{"density", "cdf", "mass"}{a matrix with a column for each value of \code{grid}. Without \code{grid}, a vector: the
  value at each row's own response. The mass is the probability of exactly that value. For several responses the
  density is the joint one.}
\item{"summary"}{a data frame of the command line's columns. Its \code{status} is \code{"ok"}, \code{"partial"} where a
  predictor was \code{NA}, \code{"extrapolated"}, or \code{"missing"}.}

With \code{bands}, a list of three matrices: \code{fit}, \code{lower} and \code{upper}.

A row gets \code{NA} if it lacks a predictor in which the model takes no \code{NA}. Rows that are far from the training
rows, or have a new level, get a proper distribution and a warning of class \code{kcde_extrapolation}.

Answers are in the units of the formula's left side: of the logarithm, for \code{log(y) ~ x}.
}
