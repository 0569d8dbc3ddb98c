package dev.axle.suite.apps.swing;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.ItemEvent;
import java.util.function.Consumer;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.AbstractButton;
import javax.swing.BoxLayout;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** Builds components that log what happens to them. */
final class Widgets {
  private final Consumer<String> log;

  Widgets(Consumer<String> log) {
    this.log = log;
  }

  void log(String line) {
    log.accept(line.replace("\n", "\\n"));
  }

  void value(String name, Object value) {
    log(name + " = " + value);
  }

  static JPanel row(Component... children) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 2));
    for (Component child : children) {
      row.add(child);
    }
    return row;
  }

  static JPanel column(JComponent... children) {
    JPanel column = new JPanel();
    column.setLayout(new BoxLayout(column, BoxLayout.Y_AXIS));
    for (JComponent child : children) {
      child.setAlignmentX(0);
      column.add(child);
    }
    return column;
  }

  static <T extends JComponent> T named(String name, T component) {
    component.getAccessibleContext().setAccessibleName(name);
    return component;
  }

  static JPanel labelled(String name, JComponent component) {
    JLabel label = new JLabel(name);
    label.setLabelFor(component);
    label.setPreferredSize(new Dimension(80, 26));
    component.setPreferredSize(new Dimension(170, 26));
    return row(label, component);
  }

  static JScrollPane scrolled(JComponent view, int height) {
    JScrollPane area = new JScrollPane(view);
    area.setPreferredSize(new Dimension(260, height));
    return area;
  }

  static JPanel stacked(Component top, Component centre) {
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(top, BorderLayout.NORTH);
    panel.add(centre);
    return panel;
  }

  static JLabel labelAs(AccessibleRole role, String text) {
    return new JLabel(text) {
      @Override
      public AccessibleContext getAccessibleContext() {
        if (accessibleContext == null) {
          accessibleContext =
              new AccessibleJLabel() {
                @Override
                public AccessibleRole getAccessibleRole() {
                  return role;
                }
              };
        }
        return accessibleContext;
      }
    };
  }

  JButton button(String name) {
    return button(name, button -> {});
  }

  JButton button(String name, Consumer<JButton> then) {
    JButton button = new JButton(name);
    button.addActionListener(
        event -> {
          log(button.getText() + " pressed");
          then.accept(button);
        });
    return button;
  }

  <T extends AbstractButton> T toggle(T button) {
    button.addItemListener(event -> value(button.getText(), button.isSelected()));
    return button;
  }

  /** Groups the options and chooses the first. */
  AbstractButton[] choices(String name, AbstractButton... options) {
    ButtonGroup group = new ButtonGroup();
    options[0].setSelected(true);
    for (AbstractButton option : options) {
      group.add(option);
      option.addItemListener(
          event -> {
            if (event.getStateChange() == ItemEvent.SELECTED) {
              value(name, option.getText());
            }
          });
    }
    return options;
  }

  JPanel field(String name, JTextField field) {
    logText(name, field);
    field.addActionListener(event -> log(name + " confirmed"));
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            log(name + " focused");
          }
        });
    return labelled(name, field);
  }

  void logText(String name, JTextComponent text) {
    text.getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                value(name, text.getText());
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                value(name, text.getText());
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  JMenuItem item(String title) {
    JMenuItem item = new JMenuItem(title);
    item.addActionListener(event -> log(title + " chosen"));
    return item;
  }

  static JMenu menu(String title, AbstractButton... items) {
    JMenu menu = new JMenu(title);
    for (AbstractButton item : items) {
      menu.add(item);
    }
    return menu;
  }
}
