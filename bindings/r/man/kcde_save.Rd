\name{kcde_save}
\alias{kcde_save}
\alias{kcde_load}
\title{Model Files}
\description{Writes and reads the model file that the command line, Java and Python share.}
\usage{
kcde_save(object, file)

kcde_load(file)
}
\arguments{
  \item{object}{a model from \code{\link{kcde}}.}
  \item{file}{the file's name.}
}
\details{
The file does not hold the formula: a term such as \code{log(b)} becomes a column of that name. To keep the formula,
use \code{\link{saveRDS}}.
}
\value{\code{kcde_load} returns a model, and \code{kcde_save} the file's name, invisibly.}
