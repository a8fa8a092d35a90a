# Times Resight beside TMB on three workloads, from data in memory and as whole processes.
# Needs R with the package TMB, and a C++ compiler. From the top folder: Rscript benchmarks/tmb/compare.R
survival <- c("cjs", "Phi(~sex + weight + time) p(~time)")
workloads <- list("cjs-large" = survival, "cjs-medium" = survival, "huggins-cov" = c("huggins", "p(~time + sex + weight + c)"))

run <- function(command, ...) {
  seconds <- system.time(lines <- system2(command, shQuote(c(...)), stdout = TRUE))[["elapsed"]]
  if (!is.null(attr(lines, "status"))) stop(command, " failed")
  list(seconds = seconds, lines = lines)
}

folder <- tempdir()
invisible(file.copy("benchmarks/tmb/peer.cpp", folder))
invisible(TMB::compile(file.path(folder, "peer.cpp"), flags = "-O2 -g0", framework = "TMBad"))
invisible(run("benchmarks/run", paste0("write=", folder)))
unlink(setdiff(Sys.glob(file.path(folder, "*.csv")), file.path(folder, paste0(names(workloads), ".csv"))))
warm <- run("benchmarks/run", paste0("data=", folder))$lines
invisible(run("./resight", "types"))

for (name in names(workloads)) {
  peer <- run("Rscript", "benchmarks/tmb/peer.R", folder, name)
  theirs <- scan(text = peer$lines, quiet = TRUE)
  ours <- replicate(5, simplify = FALSE, run("./resight", "fit", file.path(folder, paste0(name, ".csv")),
                                             "--type", workloads[[name]][1], "--model", workloads[[name]][2], "--format", "json"))
  process <- median(sapply(ours, `[[`, "seconds"))
  minus2LogL <- as.numeric(gsub("^.*: |,", "", grep('"minus2LogL"', ours[[1]]$lines, value = TRUE)))
  if (abs(minus2LogL - theirs[2]) > 0.01) stop(name, ": -2 log L is ", minus2LogL, " here and ", theirs[2], " under TMB")
  fit <- as.numeric(strsplit(warm[startsWith(warm, name)], " +")[[1]][2]) / 1000
  cat(sprintf("%-12s in memory: TMB %.2f s, Resight %.3f s, %.0fx; as processes: %.2f s and %.2f s, %.1fx\n",
              name, theirs[1], fit, theirs[1] / fit, peer$seconds, process, peer$seconds / process))
}
