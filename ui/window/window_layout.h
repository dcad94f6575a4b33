#pragma once

#include "ui/window/actions.h"

#include <QMap>

class QSplitter;

namespace gantry {

/// Keeps in the user's settings the window's size and place, which panes it shows, and the sizes that the user has
/// given to each splitter that has a name.
class WindowLayout : public QObject {
    Q_OBJECT

public:
    /// Restores all that, so the window must have all its parts.
    WindowLayout(QWidget& window, const Actions& actions);

    void save() const;

private:
    void restore();
    void reset();

    QWidget& window_;
    QMap<QString, QAction*> panes_;
    QMap<QSplitter*, QByteArray> firstStates_;
    /// By name. A splitter that was never shown has no sizes worth keeping, so only those that were moved are here.
    QVariantMap movedStates_;
};

} // namespace gantry
