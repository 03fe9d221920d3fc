package org.flukeprint.exchange.export;

import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.process.FloatPolygon;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.flukeprint.core.Box;
import org.flukeprint.core.OutputFiles;
import org.flukeprint.core.Point;
import org.flukeprint.trace.Edge;
import org.flukeprint.trace.Trace;

/** Traces as ImageJ ROI sets, which the ROI Manager opens. */
public final class RoiSets {
  /** ImageJ draws lines and points from pixel centres; we count from pixel corners. */
  private static final double HALF_PIXEL = 0.5;

  private RoiSets() {}

  /** One zip for the fins of one photo, each under its label. */
  public static Path write(Map<String, Trace> fins, Path file) {
    return OutputFiles.write(
        file,
        stream -> {
          FileNames names = new FileNames();
          try (ZipOutputStream zip = new ZipOutputStream(stream)) {
            for (Map.Entry<String, Trace> fin : fins.entrySet()) {
              for (Roi roi : rois(fin.getValue())) {
                roi.setName(fin.getKey() + " " + roi.getName());
                zip.putNextEntry(new ZipEntry(names.unique(roi.getName(), ".roi")));
                zip.write(RoiEncoder.saveAsByteArray(roi));
              }
            }
          }
        });
  }

  private static List<Roi> rois(Trace trace) {
    List<Roi> rois = new ArrayList<>();
    Box box = trace.box();
    rois.add(named(new Roi(box.x(), box.y(), box.width(), box.height()), "box"));
    visibleStretches(trace.trailing())
        .forEach(
            stretch ->
                rois.add(named(new PolygonRoi(polygon(stretch), Roi.POLYLINE), "trailing edge")));
    visibleStretches(trace.leading())
        .forEach(
            stretch ->
                rois.add(named(new PolygonRoi(polygon(stretch), Roi.POLYLINE), "leading edge")));
    rois.add(
        named(
            new PointRoi(
                polygon(
                    Stream.concat(
                            Stream.of(trace.start(), trace.end()), trace.centralNotch().stream())
                        .toList())),
            "landmarks"));
    return rois;
  }

  private static List<List<Point>> visibleStretches(Edge edge) {
    List<List<Point>> stretches = new ArrayList<>();
    for (int i = 0; i < edge.size(); i++) {
      if (!edge.hidden(i)) {
        if (i == 0 || edge.hidden(i - 1)) {
          stretches.add(new ArrayList<>());
        }
        stretches.get(stretches.size() - 1).add(edge.point(i));
      }
    }
    return stretches.stream().filter(stretch -> stretch.size() > 1).toList();
  }

  private static FloatPolygon polygon(List<Point> points) {
    FloatPolygon polygon = new FloatPolygon();
    points.forEach(point -> polygon.addPoint(point.x() - HALF_PIXEL, point.y() - HALF_PIXEL));
    return polygon;
  }

  private static Roi named(Roi roi, String name) {
    roi.setName(name);
    return roi;
  }
}
