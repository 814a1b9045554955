package org.quadrat.sampler.stratified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.api.sampler.Sampler;
import org.quadrat.testkit.SamplerContract;

class StratifiedSamplerTest extends SamplerContract {
    @Override
    protected Sampler plugin() {
        return new StratifiedSampler();
    }

    @Override
    protected List<Case> cases() {
        return List.of(
                new Case("stratified", 1, 7),
                new Case("stratified", 3, 125),
                new Case("stratified:k=2", 6, 64),
                new Case("stratified", 5, 1));
    }

    @ParameterizedTest
    @CsvSource({"1, 1000", "2, 1024", "3, 1000", "4, 1296", "8, 256", "12, 4096"})
    void findsASizeNearAThousand(int dimension, long size) {
        assertThat(plan("stratified", dimension, OptionalLong.empty()).size()).isEqualTo(size);
    }

    @Test
    void refusesOtherSizesWithTheNearest() {
        assertThatThrownBy(() -> plan("stratified", 4, OptionalLong.of(60)))
                .hasMessage("stratified cannot make 60 runs in 4 dimensions; the nearest sizes are 16 and 81");
        assertThatThrownBy(() -> plan("stratified:k=3", 2, OptionalLong.of(16)))
                .hasMessageEndingWith("the nearest size is 9");
    }

    @Test
    void refusesGridsBeyondTheLimitWithoutOverflow() {
        assertThatThrownBy(() -> plan("stratified:k=65536", 4, OptionalLong.empty()))
                .hasMessageContaining("65536^4");
        assertThatThrownBy(() -> plan("stratified", 10_000, OptionalLong.empty()))
                .hasMessageContaining("2^10000");
        assertThatThrownBy(() -> plan("stratified", 64, OptionalLong.of(100)))
                .hasMessageEndingWith("the nearest size is 1");
    }
}
