package org.quadrat.itests;

import static org.assertj.core.api.Assertions.assertThat;

/** What a command left. */
record Outcome(int status, String out, String err) {
    /** Standard output of a command that must have succeeded. */
    String text() {
        assertThat(status).as(err).isZero();
        return out;
    }

    Json json() {
        return new Json(text());
    }
}
