package org.flukeprint.fiji.widget;

import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.swing.JComboBox;
import javax.swing.text.JTextComponent;

/** A window's single-key shortcuts. They rest while the user types in a field. */
public final class Shortcuts implements java.awt.KeyEventDispatcher {
  private static final int COMMAND_KEYS = InputEvent.CTRL_DOWN_MASK | InputEvent.META_DOWN_MASK;

  /** {@code once} keeps a key that is held down from deciding one fin after another. */
  record Binding(Runnable action, boolean once, BooleanSupplier active) {}

  private final Window window;
  private final Map<Integer, List<Binding>> plain = new HashMap<>();
  private final Map<Integer, Runnable> shortcuts = new HashMap<>();
  private final Map<Character, Runnable> characters = new HashMap<>();
  private boolean locked;
  private int held = KeyEvent.VK_UNDEFINED;
  private boolean swallowTyped;

  Shortcuts(Window window) {
    this.window = window;
    window.addWindowFocusListener(
        new WindowAdapter() {
          @Override
          public void windowLostFocus(WindowEvent event) {
            held = KeyEvent.VK_UNDEFINED;
          }
        });
  }

  public void bind(int key, Runnable action) {
    bind(key, new Binding(action, false, () -> true));
  }

  public void bindOnce(int key, Runnable action) {
    bind(key, new Binding(action, true, () -> true));
  }

  /** Of a key's active bindings, the latest counts. */
  void bind(int key, Binding binding) {
    plain.computeIfAbsent(key, unbound -> new ArrayList<>()).add(0, binding);
  }

  void setLocked(boolean locked) {
    this.locked = locked;
  }

  /** With Ctrl or Cmd; works in a field too. */
  public void bindShortcut(int key, Runnable action) {
    shortcuts.put(key, action);
  }

  /** For signs that lie on different keys in different countries. */
  public void bindCharacter(char character, Runnable action) {
    characters.put(character, action);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    boolean taken = false;
    if (event.getID() == KeyEvent.KEY_TYPED) {
      // A key that moves the focus to a field or a dialog must not also be typed there.
      taken = swallowTyped;
      swallowTyped = false;
    } else if (event.getID() == KeyEvent.KEY_PRESSED) {
      swallowTyped = locked && window.isFocused();
      taken = swallowTyped || (window.isFocused() && press(event));
    } else if (window.isFocused()) {
      held = KeyEvent.VK_UNDEFINED;
    }
    if (taken) {
      event.consume();
    }
    return taken;
  }

  private boolean press(KeyEvent event) {
    int key = event.getKeyCode();
    if (key >= KeyEvent.VK_NUMPAD0 && key <= KeyEvent.VK_NUMPAD9) {
      key += KeyEvent.VK_0 - KeyEvent.VK_NUMPAD0;
    }
    Optional<Binding> binding = bindingOf(key, event);
    boolean repeated = key == held;
    held = key;
    // Before the action, which returns only once its dialog has closed.
    swallowTyped = binding.isPresent();
    binding.filter(found -> !(repeated && found.once())).ifPresent(found -> found.action().run());
    return binding.isPresent();
  }

  private Optional<Binding> bindingOf(int key, KeyEvent event) {
    if ((event.getModifiersEx() & COMMAND_KEYS) != 0) {
      return Optional.ofNullable(
              isTyping(event) && key == KeyEvent.VK_Z ? null : shortcuts.get(key))
          .map(action -> new Binding(action, true, () -> true));
    }
    if (isTyping(event) || event.isAltDown()) {
      return Optional.empty();
    }
    return Optional.ofNullable(characters.get(event.getKeyChar()))
        .map(action -> new Binding(action, false, () -> true))
        .or(
            () ->
                plain.getOrDefault(key, List.of()).stream()
                    .filter(binding -> binding.active().getAsBoolean())
                    .findFirst());
  }

  private static boolean isTyping(KeyEvent event) {
    return event.getComponent() instanceof JTextComponent
        || (event.getComponent() instanceof JComboBox<?> box && box.isPopupVisible());
  }
}
