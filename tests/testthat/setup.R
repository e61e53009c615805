withr::local_options(cli.progress_show_after = Inf, .local_envir = teardown_env())

# parallel reaps its forks in a SIGCHLD handler that it sets only once, and processx, under callr,
# replaces that handler. Later forks would stay as zombies, for which R waits in vain when it quits.
# With this set before it loads, processx passes the signal on.
withr::local_envvar(PROCESSX_NOTIFY_OLD_SIGCHLD = "true", .local_envir = teardown_env())

# The tests provoke thousands of errors, and a backtrace for each would take a tenth of their time.
withr::local_options("rlang:::disable_trace_capture" = TRUE, .local_envir = teardown_env())
