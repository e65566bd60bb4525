package dev.tinct.solver.internal.refutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AppendOnlyFileTest {
    @Test
    void anyRangeIsReadBackFromTheFileOrFromMemoryOrFromBoth() throws Exception {
        byte[] content = new byte[700_000];
        new Random(1).nextBytes(content);
        AppendOnlyFile file = AppendOnlyFile.temporary();
        for (int from = 0; from < content.length; from += 1_000) {
            file.append(Arrays.copyOfRange(content, from, from + 1_000));
        }

        byte[] read = new byte[100_000];
        for (int from = 0; from + read.length <= content.length; from += 25_000) {
            file.read(from, read, read.length);
            assertThat(read).isEqualTo(Arrays.copyOfRange(content, from, from + read.length));
        }
        assertThatThrownBy(() -> file.read(content.length - 1, read, 2)).isInstanceOf(EOFException.class);
        file.close();
    }
}
