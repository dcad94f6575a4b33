#pragma once

#include "ui/help/manual.h"

#include <QDialog>

class QLineEdit;
class QTreeWidget;

namespace gantry {

class PageView;

/// The manual in a window of its own: contents or search results beside a page.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    ManualWindow(Manual manual, QWidget* parent);

    /// Goes to a page or a section, as a step that Back returns from.
    void goTo(const QString& link);
    [[nodiscard]] const QString& currentLink() const { return visits_[visit_].link; }

signals:
    /// A link to one of the built-in examples was clicked.
    void exampleChosen(const QString& path);

private:
    struct Visit {
        QString link;
        int scrolledTo = 0;
    };

    QWidget* createSideBar();
    void follow(const QUrl& target);
    void step(int direction);
    void showVisit();
    void fillList();
    void selectInContents();
    [[nodiscard]] QStringList soughtWords() const;

    Manual manual_;
    std::vector<Visit> visits_;
    int visit_ = -1;
    QAction* back_;
    QAction* forward_;
    QLineEdit* search_;
    QTreeWidget* list_;
    PageView* page_;
};

} // namespace gantry
