# An epidemic in a town: the susceptible catch it from the infected, who then recover.
# Returns the greatest number who are ill at once, and that number on every other day.
model <- function(r0, days_ill, first_cases, population) {
  change <- function(state) {
    new <- r0 / days_ill * state[1] * state[2] / population
    c(-new, new - state[2] / days_ill)
  }
  state <- c(population - first_cases, first_cases)
  infected <- state[2]
  for (day in 1:160) { # The classical Runge-Kutta method, in steps of one day.
    k1 <- change(state)
    k2 <- change(state + k1 / 2)
    k3 <- change(state + k2 / 2)
    state <- state + (k1 + 2 * k2 + 2 * k3 + change(state + k3)) / 6
    infected <- c(infected, state[2])
  }
  list(peak = max(infected), infected = infected[seq(1, 161, by = 2)])
}
