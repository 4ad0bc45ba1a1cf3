package ept.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaskRunsTest {
  private static final int WIDTH = 23;
  private static final int HEIGHT = 9;

  private static int first(int from, IntPredicate test) {
    return IntStream.range(from, WIDTH).filter(test).findFirst().orElse(WIDTH);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void scansFindWhatASearchOfEachPixelFinds(int seed) {
    Random random = new Random(seed);
    Mask.Builder builder = new Mask.Builder(WIDTH, HEIGHT);
    int metal = builder.add(Material.METAL);
    int air = builder.add(Material.AIR);
    for (int k = 0; k < 20; k++) {
      builder.set(random.nextInt(WIDTH), random.nextInt(HEIGHT), metal, air, random.nextDouble());
      int from = random.nextInt(WIDTH);
      builder.fill(from, Math.min(WIDTH, from + random.nextInt(9)), random.nextInt(HEIGHT), k % 2);
    }
    Mask mask = builder.build();
    for (int at = 0; at < WIDTH * HEIGHT; at++) {
      int x = at % WIDTH;
      int y = at / WIDTH;
      assertEquals(first(x, i -> mask.main(i, y) != mask.main(x, y)), mask.runEnd(x, y));
      assertEquals(first(x + 1, i -> mask.share(i, y) > 0), mask.nextShared(x + 1, y));
      assertEquals(
          first(x, i -> y > 0 && mask.main(i, y) != mask.main(i, y - 1)),
          mask.nextUnlikeAbove(x, y));
    }
  }
}
