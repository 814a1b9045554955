# Serves a function in a user's file as a worker of Quadrat. It needs only base R.
# The arguments are the file, the function, whether that is vectorised, and the study's folder.
# All is kept out of the global environment, which belongs to the user's file.
local(envir = new.env(parent = baseenv()), {
  arguments <- commandArgs(trailingOnly = TRUE)
  path <- arguments[1]
  name <- arguments[2]
  vectorized <- arguments[3] == "true"
  folders <- paste0(normalizePath(c(dirname(path), arguments[4]), "/"), "/")

  requests <- file("stdin", "rb")
  next_line <- function() {
    line <- readLines(requests, 1, encoding = "UTF-8")
    if (length(line)) c(sub(" .*", "", line), sub("^[^ ]* ?", "", line)) else c("", "")
  }
  mark <- next_line()[2]
  say <- function(kind, text = "") {
    while (sink.number() > 0) sink()
    writeLines(enc2utf8(paste(mark, kind, gsub("[\r\n]+", " ", text))), stdout(), useBytes = TRUE)
    flush(stdout())
  }
  mistake <- function(...) stop(structure(class = c("mistake", "error", "condition"), list(message = paste0(...))))
  listed <- function(names) paste(names, collapse = ", ")

  columns <- character()
  labels <- list() # The words for the values 1, 2 and so on of a categorical input.
  constants <- list()
  axes <- list() # The name and the points of each series' axis.
  lengths <- integer() # The length of each series, and 0 for a single number.
  while (!(line <- next_line())[1] %in% c("start", "")) {
    number <- sub(" .*", "", line[2])
    rest <- sub("^[^ ]* ", "", line[2])
    switch(line[1],
      input = columns <- c(columns, line[2]),
      label = {
        stem <- sub("\\[[0-9]+\\]$", "", columns[length(columns)])
        labels[[stem]] <- c(labels[[stem]], line[2])
      },
      constant = constants[[rest]] <- as.numeric(number),
      series = lengths[rest] <- as.integer(number),
      axis = axes[[names(lengths)[length(lengths)]]] <- list(name = rest, at = as.numeric(strsplit(number, ",")[[1]])),
      output = lengths[line[2]] <- 0L
    )
  }
  close(requests)
  stems <- sub("\\[[0-9]+\\]$", "", columns)
  places <- split(seq_along(columns), factor(stems, unique(stems)))
  vectors <- stems[stems != columns]

  # source(), read.csv(), readRDS() and their like all open their files through these two functions.
  seen <- character()
  opened <- list()
  is_loaded <- FALSE
  start <- Sys.time()
  notice <- function(description, open) {
    if (!is.character(description) || length(description) != 1 || description %in% c("", "stdin") || grepl("^a", open)) return()
    full <- file.path(normalizePath(dirname(description), "/", mustWork = FALSE), basename(description))
    kind <- if (grepl("^w", open)) "writes" else "reads"
    is_library <- any(startsWith(full, normalizePath(c(.libPaths(), R.home()), "/")))
    # Far from the study, a file counts only if it is older than this process, and neither the system's nor hidden.
    is_own <- any(startsWith(full, folders)) || (!grepl("^/(proc|sys|dev|usr|etc|lib\\w*|var/lib)/|/\\.", full) && isTRUE(file.mtime(full) < start))
    if (is_own && !is_library && (is_loaded || kind == "reads") && !paste(kind, full) %in% seen) {
      seen <<- c(seen, paste(kind, full))
      opened <<- c(opened, list(c(kind, full)))
    }
  }
  for (opener in c("file", "gzfile")) {
    suppressMessages(trace(opener, bquote(.(notice)(description, open)), print = FALSE, where = baseenv()))
  }
  report_files <- function() {
    for (each in opened) say(each[1], each[2])
    opened <<- list()
  }

  # Returns the value of some work, or else its error with the last line of the user's own code that led to it.
  attempt <- function(work) {
    place <- ""
    tryCatch(
      withCallingHandlers(list(value = work), error = function(error) {
        for (call in sys.calls()) {
          where <- attr(call, "srcref")
          if (!is.null(where)) place <<- paste0(basename(attr(where, "srcfile")$filename), ":", where[1], ": ")
        }
      }),
      mistake = function(error) list(error = conditionMessage(error)),
      error = function(error) list(error = paste0(place, conditionMessage(error)))
    )
  }

  load_function <- function() {
    options(keep.source = TRUE)
    source(path, keep.source = TRUE)
    model <- get0(name, globalenv(), mode = "function", inherits = FALSE)
    if (is.null(model)) {
      own <- Filter(function(each) is.function(get(each, globalenv())), ls(globalenv()))
      mistake(basename(path), ' has no function "', name, '"; name one as function under [model]. It has: ', listed(own))
    }
    known <- c(names(places), names(constants))
    parameters <- formals(model)
    takes_all <- "..." %in% names(parameters)
    parameters <- parameters[names(parameters) != "..."]
    others <- setdiff(names(parameters), known)
    for (each in others) {
      if (identical(deparse(parameters[[each]]), "")) {
        mistake(name, ' needs the argument "', each, '", but the study has only ', listed(known),
          "; add it under [inputs] or [constants]. An input with a count is passed as a vector")
      }
    }
    for (each in if (takes_all) "*" else names(parameters)) say("takes", each)
    taken <- if (takes_all) known else intersect(known, names(parameters))
    for (each in setdiff(names(constants), taken)) {
      own <- get0(each, globalenv(), mode = "numeric", inherits = FALSE)
      if (length(own) == 1 && !isTRUE(own == constants[[each]])) {
        say("warning", paste0("The study's constant ", each, " does not reach the script, which keeps its own value ", own, ". Make it an argument of ", name, "."))
      }
    }
    # A seed at the top of the script would make every worker draw the same numbers.
    set.seed(NULL)
    unused <- setdiff(names(places), taken)
    if (length(unused) && length(others)) {
      say("warning", paste0(name, " does not take the input ", listed(unused), ", and keeps its default for ", listed(others), ". Check that the names agree."))
    } else if (length(unused)) {
      say("note", paste0(name, " does not take the input ", listed(unused), "."))
    }
    inputs <- places[names(places) %in% taken]
    fixed <- constants[names(constants) %in% taken]
    function(value_of) do.call(model, c(Map(value_of, inputs, names(inputs)), fixed), envir = globalenv())
  }

  check_axis <- function(series, given) {
    at <- axes[[series]]$at
    if (is.numeric(given) && length(given) == length(at) && any(abs(given - at) > 1e-3 * if (length(at) > 1) min(diff(at)) else abs(at))) {
      mistake('the function returned "', series, '" at ', axes[[series]]$name, " = ", given[1], " to ", given[length(at)],
        ", but those are not the points that [series] names, from ", at[1], " to ", at[length(at)])
    }
  }

  # Returns the part of a result that belongs to each output. The names within a single output are of no account.
  by_output <- function(result) {
    wanted <- names(lengths)
    if (is.matrix(result) && !is.null(colnames(result)) && (length(wanted) > 1 || wanted %in% colnames(result))) result <- as.data.frame(result)
    if (is.list(result) && !vectorized) for (series in names(axes)) check_axis(series, result[[axes[[series]]$name]])
    if (all(wanted %in% names(result)) && (is.list(result) || all(lengths == 0))) return(as.list(result)[wanted])
    if (!is.null(names(result)) && (is.list(result) || length(wanted) > 1)) {
      mistake('the function returned no "', setdiff(wanted, names(result))[1], '", but only ', listed(names(result)), "; list those as outputs under [model], or use unname() to give them in order")
    }
    if (length(wanted) == 1) return(if (is.list(result) && length(result) == 1) result else list(result))
    if (is.matrix(result) && ncol(result) == length(wanted) && is.null(colnames(result))) return(lapply(seq_along(wanted), function(k) result[, k]))
    if (length(result) != length(wanted)) {
      mistake("the function must return ", length(wanted), " outputs (", listed(wanted), "), in order or by name, but returned ", length(result), " values")
    }
    as.list(result)
  }

  # Returns an output as a matrix with a row for each run.
  checked <- function(part, output, runs) {
    if (!is.numeric(part) && !is.logical(part)) mistake("the function returned ", class(part)[1], ' for "', output, '", which is no real number')
    width <- max(1, lengths[[output]])
    if (vectorized && (NROW(part) != runs || length(part) != runs * width)) {
      mistake("for ", runs, " runs, the vectorised function must return ", runs, " rows of ", width, ' for "', output, '", but returned ', NROW(part), " of ", NCOL(part))
    }
    if (length(part) != runs * width || (!vectorized && sum(dim(part) > 1) > 1)) {
      mistake("the function returned ", length(part), ' values for "', output, '", but ', if (lengths[[output]] > 0) {
        paste0("[series] gives it ", width, ". Every run must give the series at the same points")
      } else {
        "it is a single output. Declare it under [series], or list all the outputs under [model]"
      })
    }
    matrix(as.double(part), runs)
  }

  outputs_at <- function(model, points) {
    wanted <- nrow(points)
    # Rows could not be told from columns if there were as many of each, so the last run is then repeated.
    while (vectorized && nrow(points) %in% c(1, length(lengths), lengths)) points <- rbind(points, points[wanted, ])
    result <- model(function(place, input) {
      values <- points[, place, drop = !(vectorized && input %in% vectors)]
      if (!is.null(labels[[input]])) values[] <- labels[[input]][values]
      values
    })
    do.call(cbind, Map(checked, by_output(result), names(lengths), nrow(points)))[seq_len(wanted), , drop = FALSE]
  }

  loaded <- attempt(load_function())
  is_loaded <- TRUE
  report_files()
  if (is.null(loaded$error)) say("ready", if (vectorized) "binary vectorized" else "binary") else say("refused", loaded$error)
  has_checked <- !vectorized
  while (is.null(loaded$error)) {
    # The input is open only while it is read, since the model may call closeAllConnections().
    requests <- file("stdin", "rb")
    if ((line <- next_line())[1] != "block") break
    points <- matrix(readBin(requests, "double", as.integer(line[2]), endian = "little"), ncol = length(columns), byrow = TRUE)
    close(requests)
    if (!has_checked && nrow(points) > 1) {
      has_checked <- TRUE
      first <- function(rows) outputs_at(loaded$value, points[rows, , drop = FALSE])[1, ]
      if (isFALSE(attempt(isTRUE(all.equal(first(1), first(TRUE), tolerance = 1e-3)))$value)) {
        say("warning", paste(name, "gave a run other outputs alone than among others. Unless it is random, it mixes its runs, and the results are wrong."))
      }
    }
    for (rows in if (vectorized) list(seq_len(nrow(points))) else seq_len(nrow(points))) {
      result <- attempt(outputs_at(loaded$value, points[rows, , drop = FALSE]))
      report_files()
      if (is.null(result$error)) {
        say("done", paste(sprintf("%.17g", t(result$value)), collapse = " "))
      } else {
        say("failed", result$error)
      }
    }
  }
})
