package org.flukeprint.host;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Toolkit;
import java.io.File;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.flukeprint.core.BadInputException;
import org.flukeprint.fiji.command.FlukeprintCommand;
import org.flukeprint.fiji.option.Key;

/** A command's dialog in the embedded ImageJ, made from its keys. It remembers what Fiji would. */
final class KeyDialog {
  private static final String STUDY = "study";
  private static final int COLUMNS = 30;

  /** These are the same from one command to the next. */
  private static final Set<String> SHARED = Set.of(STUDY, "analyst", "feature");

  private static final int MOST_ON_ONE_PAGE = 10;

  /** What a long dialog shows first, in this order. */
  private static final List<String> MAIN =
      List.of(
          STUDY,
          "photos",
          "table",
          "feature",
          "histories",
          "out",
          "occasions",
          "period",
          "model",
          "assume",
          "certainty",
          "quality",
          "distinctiveness");

  private final CommandEntry entry;
  private final List<Key> keys;

  KeyDialog(CommandEntry entry) {
    this.entry = entry;
    keys = entry.keys().all().stream().filter(key -> key.type() != ImagePlus.class).toList();
  }

  static void rememberStudy(File study) {
    Prefs.set("flukeprint." + STUDY, study.getAbsolutePath());
  }

  /**
   * Sets the command's keys, and returns them alternating with their values; empty if the user
   * cancels.
   */
  Optional<List<String>> ask(FlukeprintCommand command) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Key key : keys) {
      String preset = Objects.toString(key.get(command), "");
      texts.put(
          key.name(), key.parameter().persist() ? Prefs.get(preference(key), preset) : preset);
    }
    while (CompletableFuture.supplyAsync(
            () -> show(texts),
            SwingUtilities.isEventDispatchThread() ? Runnable::run : SwingUtilities::invokeLater)
        .join()) {
      Map<String, Optional<String>> options = new LinkedHashMap<>();
      texts.forEach(
          (name, text) -> {
            if (!text.isEmpty()) {
              options.put(name, Optional.of(text));
            }
          });
      try {
        entry.keys().apply(command, options);
        entry.keys().check(command);
      } catch (BadInputException e) {
        IJ.showMessage(entry.label(), e.getMessage());
        continue;
      }
      keys.stream()
          .filter(key -> key.parameter().persist())
          .forEach(key -> Prefs.set(preference(key), texts.get(key.name())));
      Prefs.savePreferences();
      return Optional.of(
          options.keySet().stream().flatMap(name -> Stream.of(name, texts.get(name))).toList());
    }
    return Optional.empty();
  }

  /** Shows the texts, and replaces them with what the user leaves in the fields. */
  private boolean show(Map<String, String> texts) {
    Map<String, Supplier<String>> fields = new HashMap<>();
    Object[] content = {entry.plugin().description(), " ", pages(texts, fields)};
    boolean agreed =
        JOptionPane.showConfirmDialog(
                null,
                content,
                entry.label(),
                JOptionPane.OK_CANCEL_OPTION,
                JOptionPane.PLAIN_MESSAGE)
            == JOptionPane.OK_OPTION;
    fields.forEach((name, field) -> texts.put(name, field.get().strip()));
    return agreed;
  }

  /**
   * The second page counts its changed values, since a remembered one would otherwise act unseen.
   */
  private JComponent pages(Map<String, String> texts, Map<String, Supplier<String>> fields) {
    List<Key> main =
        keys.stream()
            .filter(key -> MAIN.contains(key.name()))
            .sorted(Comparator.comparingInt(key -> MAIN.indexOf(key.name())))
            .toList();
    if (keys.size() <= MOST_ON_ONE_PAGE || main.size() < 3) {
      return page(keys, texts, fields);
    }
    List<Key> rest = keys.stream().filter(key -> !main.contains(key)).toList();
    Object defaults = entry.create();
    long changed =
        rest.stream()
            .filter(key -> !texts.get(key.name()).equals(Objects.toString(key.get(defaults), "")))
            .count();
    JTabbedPane pages = new JTabbedPane();
    pages.addTab("Main", page(main, texts, fields));
    pages.addTab(
        "More" + (changed > 0 ? " (" + changed + " changed)" : ""), page(rest, texts, fields));
    return pages;
  }

  private static JComponent page(
      List<Key> shown, Map<String, String> texts, Map<String, Supplier<String>> fields) {
    JPanel rows = new JPanel(new GridBagLayout());
    shown.forEach(key -> fields.put(key.name(), addRow(rows, key, texts.get(key.name()))));
    JPanel top = new JPanel(new BorderLayout());
    top.add(rows, BorderLayout.NORTH);
    JScrollPane scrolling = new JScrollPane(top);
    scrolling.setBorder(BorderFactory.createEmptyBorder(6, 0, 0, 0));
    scrolling.getVerticalScrollBar().setUnitIncrement(16);
    Dimension wanted = rows.getPreferredSize();
    scrolling.setPreferredSize(
        new Dimension(
            wanted.width + 20,
            Math.min(wanted.height + 6, Toolkit.getDefaultToolkit().getScreenSize().height / 2)));
    return scrolling;
  }

  private static Supplier<String> addRow(JPanel rows, Key key, String text) {
    if (key.isFlag()) {
      JCheckBox box = place(rows, key, new JCheckBox("", Boolean.parseBoolean(text)));
      return () -> Boolean.toString(box.isSelected());
    }
    if (key.parameter().choices().length > 0) {
      JComboBox<String> choice = place(rows, key, new JComboBox<>(key.parameter().choices()));
      choice.setSelectedItem(text);
      return () -> choice.getItemAt(choice.getSelectedIndex());
    }
    JTextField field = place(rows, key, new JTextField(text, COLUMNS));
    if (key.type() == File.class) {
      JButton browse = new JButton("Browse");
      browse.addActionListener(event -> browse(key, field));
      rows.add(browse, cell(2, rows));
    }
    return field::getText;
  }

  private static <T extends JComponent> T place(JPanel rows, Key key, T field) {
    JLabel label =
        new JLabel(
            key.parameter().label().isEmpty() ? key.name() : key.parameter().label(),
            SwingConstants.RIGHT);
    String tip = key.parameter().description() + " (" + key.name() + "=)";
    label.setToolTipText(tip);
    field.setToolTipText(tip);
    field.setName(key.name());
    rows.add(label, cell(0, rows));
    rows.add(field, cell(1, rows));
    return field;
  }

  /** The first column starts a new row. */
  private static GridBagConstraints cell(int column, JPanel rows) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy =
        (int) Arrays.stream(rows.getComponents()).filter(JLabel.class::isInstance).count()
            - Math.min(1, column);
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(1, 4, 1, 4);
    return cell;
  }

  private static void browse(Key key, JTextField field) {
    JFileChooser chooser =
        new JFileChooser(
            field.getText().isBlank()
                ? new File("").getAbsoluteFile()
                : new File(field.getText()).getAbsoluteFile().getParentFile());
    chooser.setFileSelectionMode(
        key.parameter().style().contains("directory")
            ? JFileChooser.DIRECTORIES_ONLY
            : JFileChooser.FILES_ONLY);
    if (chooser.showDialog(field, "Choose") == JFileChooser.APPROVE_OPTION) {
      field.setText(chooser.getSelectedFile().getPath());
    }
  }

  private String preference(Key key) {
    return "flukeprint."
        + (SHARED.contains(key.name()) ? "" : entry.type().getSimpleName() + ".")
        + key.name();
  }
}
