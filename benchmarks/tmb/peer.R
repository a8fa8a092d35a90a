# Fits one workload with the compiled template. Prints the seconds from data in memory to standard errors, and -2 log L.
# Usage: Rscript peer.R FOLDER WORKLOAD
arguments <- commandArgs(trailingOnly = TRUE)
invisible(dyn.load(TMB::dynlib(file.path(arguments[1], "peer"))))
animals <- read.csv(file.path(arguments[1], paste0(arguments[2], ".csv")), colClasses = c(ch = "character"), comment.char = "#")
if (!is.null(animals$freq)) animals <- animals[rep(seq_len(nrow(animals)), animals$freq), ]
closed <- startsWith(arguments[2], "huggins")

seconds <- system.time({
  occasions <- nchar(animals$ch[1])
  caught <- matrix(utf8ToInt(paste(animals$ch, collapse = "")) - 48L, ncol = occasions, byrow = TRUE)
  objective <- TMB::MakeADFun(
    list(closed = as.integer(closed), caught = caught, covariates = as.matrix(animals[c("sex", "weight")]),
         first = max.col(caught, "first") - 1L, last = max.col(caught, "last") - 1L),
    list(slopes = c(0, 0), by_time = numeric(occasions - !closed), others = numeric(if (closed) 1 else occasions - 1)),
    DLL = "peer", silent = TRUE)
  best <- nlminb(objective$par, objective$fn, objective$gr, control = list(iter.max = 1000, eval.max = 2000))
  errors <- sqrt(diag(solve(objective$he(best$par))))
})[["elapsed"]]
cat(seconds, format(2 * best$objective, nsmall = 3), "\n")
