package ept.resonance.wall;

import ept.resonance.wall.WallSurvey.Station;
import java.util.ArrayList;
import java.util.List;

/**
 * The points of a smooth run of metal in one medium, from corner to corner. Where it meets the axis
 * or a symmetry plane squarely it goes on in its mirror image, and a ring goes on in itself.
 */
final class WallRun {
  /** What lies beyond an end of a run. */
  enum End {
    CORNER(0),
    SINGULAR_CORNER(0),
    AXIS(-1),
    MAGNETIC_PLANE(-1),
    ELECTRIC_PLANE(1),
    RING(0);

    /** The sign of the mirror image of the H that is normal to the picture; 0 if there is none. */
    private final int parity;

    End(int parity) {
      this.parity = parity;
    }
  }

  /** A point of the run, or an image of one. */
  static final class RunPoint {
    /** In the survey's list of the metal. */
    final int index;

    final Station station;

    /** The distance along the run, in m. */
    final double along;

    /** How far the wall has turned left since the run's start, in radians. */
    final double turned;

    /** The plane's measure, ρ or 1, which is negative beyond the axis. */
    final double measure;

    /** H here over H at the station. */
    final int sign;

    private RunPoint(
        int index, Station station, double along, double turned, double measure, int sign) {
      this.index = index;
      this.station = station;
      this.along = along;
      this.turned = turned;
      this.measure = measure;
      this.sign = sign;
    }
  }

  /** In rising order of distance: images, the run's own points, and images again. */
  final List<RunPoint> points = new ArrayList<>();

  /** The place of the first point that is no image. */
  final int offset;

  final double length;
  final End start;
  final End end;

  /**
   * Lays out a run.
   *
   * @param indices of the metal's points, in the direction of their edges
   */
  WallRun(WallSurvey survey, List<Integer> indices, End start, End end) {
    this.start = start;
    this.end = end;
    List<RunPoint> own = new ArrayList<>();
    Station first = survey.metal.get(indices.get(0));
    Station last = first;
    double passed = 0;
    double turned = 0;
    for (int index : indices) {
      Station station = survey.metal.get(index);
      if (station.edge != last.edge) {
        passed += last.edge.length();
        turned += last.turnTo(station);
      }
      double along = passed + station.edge.from().distance(station.x, station.y);
      own.add(
          new RunPoint(index, station, along, turned, survey.formulation.measure(station.y), 1));
      last = station;
    }
    length = passed + last.edge.length();
    double lap = turned + last.turnTo(first);
    addImages(own, start, 0, 0, -1, lap);
    offset = points.size();
    points.addAll(own);
    addImages(own, end, length, turned, 1, lap);
  }

  private void addImages(
      List<RunPoint> own, End beyond, double along, double turned, int laps, double turnOfLap) {
    for (int k = 0; k < own.size(); k++) {
      if (beyond == End.RING) {
        RunPoint p = own.get(k);
        double onwards = p.along + laps * length;
        points.add(
            new RunPoint(p.index, p.station, onwards, p.turned + laps * turnOfLap, p.measure, 1));
      } else if (beyond.parity != 0) {
        RunPoint p = own.get(own.size() - 1 - k);
        double measure = beyond == End.AXIS ? -p.measure : p.measure;
        points.add(
            new RunPoint(
                p.index,
                p.station,
                2 * along - p.along,
                2 * turned - p.turned,
                measure,
                beyond.parity));
      }
    }
  }
}
