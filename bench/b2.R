source("bench/common.R")

enron <- shared_network("email-enron")
seconds <- timed(bipartivity_b2(enron, tries = 1))$seconds
target("b2 on email-enron, one try, within 1 s", sprintf("%.2f s", seconds), seconds < 1)
finish()
