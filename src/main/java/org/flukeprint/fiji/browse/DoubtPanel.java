package org.flukeprint.fiji.browse;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.flukeprint.fiji.compare.Captions;
import org.flukeprint.fiji.compare.FinImage;
import org.flukeprint.fiji.compare.FinPair;
import org.flukeprint.fiji.compare.PairView;
import org.flukeprint.fiji.widget.Desk;
import org.flukeprint.fiji.widget.Lane;
import org.flukeprint.study.Sighting;
import org.flukeprint.study.Study;
import org.flukeprint.workflow.catalogue.Doubt;
import org.flukeprint.workflow.catalogue.Register;

/** A list of doubts, with the two fins of the selected one side by side. */
final class DoubtPanel extends JPanel {
  private final Study study;
  private final Lane loader;
  private final JList<Doubt> list = new JList<>();
  private final PairView pair = new PairView();
  private String whenEmpty = "";
  private Optional<Register> register = Optional.empty();
  private Optional<Doubt> onScreen = Optional.empty();

  DoubtPanel(Study study, Desk desk) {
    super(new BorderLayout());
    this.study = study;
    loader = desk.lane("doubts");
    list.addListSelectionListener(event -> compare());
    JScrollPane scrolling = TextList.scrolling(list, Doubt::text);
    scrolling.setPreferredSize(new Dimension(100, 150));
    add(scrolling, BorderLayout.NORTH);
    add(pair, BorderLayout.CENTER);
  }

  void display(List<Doubt> doubts, Register now, String ifNone) {
    whenEmpty = ifNone;
    register = Optional.of(now);
    TextList.fill(list, doubts);
    compare();
  }

  JComponent focusTarget() {
    return list;
  }

  PairView pair() {
    return pair;
  }

  /** The selected doubt, once its photos are on the screen. */
  Optional<Doubt> selected() {
    return onScreen;
  }

  private void compare() {
    Doubt doubt = list.getSelectedValue();
    onScreen = Optional.empty();
    loader.dropLatest();
    pair.showMessage(doubt == null ? whenEmpty : "Reading the photos...", "");
    if (doubt != null) {
      loader.submitLatest(
          () ->
              FinPair.of(
                  FinImage.of(study, doubt.fin()),
                  doubt.other().map(other -> FinImage.of(study, other))),
          ready -> {
            pair.showPair(
                ready,
                caption(doubt.fin()),
                doubt.other().map(this::caption).orElse("That name has no other photo."));
            onScreen = Optional.of(doubt);
          });
    }
  }

  private String caption(Sighting fin) {
    Register now = register.orElseThrow();
    return now.nameOf(fin.id()).orElse("no name")
        + "\n"
        + Captions.of(fin, now.survey().gradeOf(fin.id()));
  }
}
