package org.flukeprint.fiji.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComboBox;

/** A choice among an enum's words, which may have none chosen. */
public final class WordBox<E extends Enum<E>> extends JComboBox<String> {
  private final List<E> words;

  public WordBox(List<E> words, Function<E, String> labels) {
    super(words.stream().map(labels).toArray(String[]::new));
    this.words = words;
  }

  public Optional<E> word() {
    return getSelectedIndex() < 0 ? Optional.empty() : Optional.of(words.get(getSelectedIndex()));
  }

  public void setWord(Optional<E> word) {
    setSelectedIndex(word.map(words::indexOf).orElse(-1));
  }
}
