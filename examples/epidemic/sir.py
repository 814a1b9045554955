"""An epidemic in a town: the susceptible catch it from the infected, who then recover."""

import numpy as np
from numpy.typing import NDArray


def model(r0: float, days_ill: float, first_cases: float, population: float) -> dict[str, object]:
    """Returns the greatest number who are ill at once, and that number on every other day."""

    def change(state: NDArray[np.float64]) -> NDArray[np.float64]:
        susceptible, infected = state
        new = r0 / days_ill * susceptible * infected / population
        return np.array([-new, new - infected / days_ill])

    state = np.array([population - first_cases, first_cases])
    infected = [state[1]]
    for _ in range(160):  # The classical Runge-Kutta method, in steps of one day.
        a = change(state)
        b = change(state + a / 2)
        c = change(state + b / 2)
        state = state + (a + 2 * b + 2 * c + change(state + c)) / 6
        infected.append(state[1])
    return {"peak": max(infected), "infected": infected[::2]}
