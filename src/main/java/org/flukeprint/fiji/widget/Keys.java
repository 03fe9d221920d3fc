package org.flukeprint.fiji.widget;

import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.swing.JComboBox;
import javax.swing.text.JTextComponent;

/** A window's single-key shortcuts. They rest while the user types in a field. */
public final class Keys implements java.awt.KeyEventDispatcher {
  private static final int COMMAND_KEYS = InputEvent.CTRL_DOWN_MASK | InputEvent.META_DOWN_MASK;

  private final Window window;
  private final Map<Integer, Runnable> plain = new HashMap<>();
  private final Map<Integer, Runnable> shortcuts = new HashMap<>();
  private final Map<Character, Runnable> characters = new HashMap<>();
  private final Set<Integer> once = new HashSet<>();
  private int held = KeyEvent.VK_UNDEFINED;
  private boolean swallowTyped;

  Keys(Window window) {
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
    plain.put(key, action);
  }

  /** A key that is held down must not decide one fin after another. */
  public void bindOnce(int key, Runnable action) {
    bind(key, action);
    once.add(key);
  }

  /** With Ctrl or Cmd; works in a field too. */
  public void bindShortcut(int key, Runnable action) {
    shortcuts.put(key, action);
  }

  /** For signs that lie on different keys in different countries. */
  void bindCharacter(char character, Runnable action) {
    characters.put(character, action);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (!window.isFocused()) {
      return false;
    }
    if (event.getID() == KeyEvent.KEY_RELEASED) {
      held = KeyEvent.VK_UNDEFINED;
      return false;
    }
    if (event.getID() == KeyEvent.KEY_PRESSED) {
      swallowTyped = press(event);
    }
    // A key that moves the focus to a field must not also be typed there.
    if (swallowTyped) {
      event.consume();
    }
    return swallowTyped;
  }

  private boolean press(KeyEvent event) {
    int key = event.getKeyCode();
    if (key >= KeyEvent.VK_NUMPAD0 && key <= KeyEvent.VK_NUMPAD9) {
      key += KeyEvent.VK_0 - KeyEvent.VK_NUMPAD0;
    }
    Runnable action;
    if ((event.getModifiersEx() & COMMAND_KEYS) != 0) {
      action = isTyping(event) && key == KeyEvent.VK_Z ? null : shortcuts.get(key);
    } else if (isTyping(event) || event.isAltDown()) {
      action = null;
    } else {
      action = plain.getOrDefault(key, characters.get(event.getKeyChar()));
    }
    if (action == null) {
      return false;
    }
    boolean repeated = key == held && once.contains(key);
    held = key;
    if (!repeated) {
      action.run();
    }
    return true;
  }

  private static boolean isTyping(KeyEvent event) {
    return event.getComponent() instanceof JTextComponent
        || (event.getComponent() instanceof JComboBox<?> box && box.isPopupVisible());
  }
}
