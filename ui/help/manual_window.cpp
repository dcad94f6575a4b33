#include "ui/help/manual_window.h"

#include "ui/common/theme/icons.h"
#include "ui/common/widgets/labels.h"
#include "ui/common/widgets/widgets.h"
#include "ui/help/page_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QDesktopServices>
#include <QFile>
#include <QLineEdit>
#include <QScreen>
#include <QScrollBar>
#include <QShortcut>
#include <QTreeWidget>

namespace gantry {
namespace {

constexpr int kLinkRole = Qt::UserRole;

QTreeWidgetItem* entryFor(const QString& words, const QString& link) {
    auto* entry = new QTreeWidgetItem(QStringList(words));
    entry->setData(0, kLinkRole, link);
    entry->setToolTip(0, words);
    return entry;
}

QAction* historyAction(QWidget* owner, const char* icon, const QString& text, const QKeySequence& keys) {
    auto* action = new QAction(themedIcon(icon), text, owner);
    action->setShortcut(keys);
    action->setToolTip(withKeys(text, keys));
    return action;
}

} // namespace

ManualWindow::ManualWindow(Manual manual, QWidget* parent)
    : QDialog(parent, Qt::Window), manual_(std::move(manual)),
      back_(historyAction(this, "back", tr("Back"), Qt::ALT | Qt::Key_Left)),
      forward_(historyAction(this, "forward", tr("Forward"), Qt::ALT | Qt::Key_Right)), search_(new QLineEdit),
      list_(new QTreeWidget), page_(new PageView) {
    setWindowTitle(tr("Gantry Manual"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitPanes(Qt::Horizontal, {{createSideBar(), 19 * fontMetrics().height()}, {page_, 0}}));
    resize(QSize(1140, 820).boundedTo(screen()->availableSize() - QSize(40, 70)));
    // Qt would centre it on a maximised parent, with its title bar off the screen.
    move(screen()->availableGeometry().center() - rect().center() - QPoint(0, 15));

    connect(back_, &QAction::triggered, this, [this] { step(-1); });
    connect(forward_, &QAction::triggered, this, [this] { step(1); });
    connect(page_, &PageView::anchorClicked, this, &ManualWindow::follow);
    connect(search_, &QLineEdit::textChanged, this, &ManualWindow::fillList);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        list_->setCurrentItem(list_->topLevelItem(0));
        list_->setFocus();
    });
    connect(list_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* entry) {
        if (entry != nullptr) {
            goTo(entry->data(0, kLinkRole).toString());
        }
    });
    new QShortcut(QKeySequence::Find, this, this, [this] {
        search_->setFocus();
        search_->selectAll();
    });
    new QShortcut(Qt::CTRL | Qt::Key_W, this, this, &QDialog::close);
    fillList();
    page_->setFocus();
}

QWidget* ManualWindow::createSideBar() {
    search_->setPlaceholderText(withKeys(tr("Search"), QKeySequence::Find));
    search_->setAccessibleName(tr("Search the manual"));
    search_->setClearButtonEnabled(true);
    list_->setAccessibleName(tr("Contents"));
    list_->setHeaderHidden(true);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setIndentation(fontMetrics().height());
    auto* tools = new QHBoxLayout;
    tools->setContentsMargins(4, 4, 2, 0);
    tools->setSpacing(2);
    tools->addWidget(flatButton(back_));
    tools->addWidget(flatButton(forward_));
    tools->addWidget(search_);
    auto* bar = new QWidget;
    auto* layout = new QVBoxLayout(bar);
    layout->setContentsMargins({});
    layout->addLayout(tools);
    layout->addWidget(list_);
    return bar;
}

void ManualWindow::goTo(const QString& link) {
    if (std::ranges::count(manual_, link.section('#', 0, 0), &ManualPage::name) == 0) {
        return;
    }
    if (visit_ < 0 || link != currentLink()) {
        if (visit_ >= 0) {
            visits_[visit_].scrolledTo = page_->verticalScrollBar()->value();
        }
        visits_.resize(++visit_);
        visits_.push_back({link});
    }
    showVisit();
}

void ManualWindow::follow(const QUrl& target) {
    if (target.scheme() == "https") {
        QDesktopServices::openUrl(target);
    } else if (const QString example = ":/examples/" + target.fileName();
               target.path().startsWith("../resources/") && QFile::exists(example)) {
        emit exampleChosen(example);
    } else {
        goTo((target.path().isEmpty() ? currentLink().section('#', 0, 0) : QString()) + target.toString());
    }
}

void ManualWindow::step(int direction) {
    visits_[visit_].scrolledTo = page_->verticalScrollBar()->value();
    visit_ += direction;
    showVisit();
    page_->verticalScrollBar()->setValue(visits_[visit_].scrolledTo);
}

void ManualWindow::showVisit() {
    page_->showPage(*std::ranges::find(manual_, currentLink().section('#', 0, 0), &ManualPage::name));
    page_->markWords(soughtWords());
    page_->scrollToAnchor(currentLink().section('#', 1));
    back_->setEnabled(visit_ > 0);
    forward_->setEnabled(visit_ + 1 < std::ssize(visits_));
    selectInContents();
}

void ManualWindow::fillList() {
    const QSignalBlocker quiet(list_);
    const QStringList words = soughtWords();
    list_->clear();
    list_->setRootIsDecorated(words.empty());
    page_->markWords(words);
    if (words.empty()) {
        std::unique_ptr<QTreeWidgetItem> english(entryFor(tr("Further pages, in English"), {}));
        for (const ManualPage& page : manual_) {
            QTreeWidgetItem* chapter = entryFor(page.title(), page.name);
            (page.lacksTranslation ? english.get() : list_->invisibleRootItem())->addChild(chapter);
            for (const ManualSection& section : sectionsOf(page)) {
                if (section.heading != section.pageTitle) {
                    chapter->addChild(entryFor(section.heading, section.link));
                }
            }
        }
        if (english->childCount() > 0) {
            list_->addTopLevelItem(english.release());
        }
        selectInContents();
        return;
    }
    for (const ManualSection& found : searchManual(manual_, words)) {
        const bool isTop = found.heading == found.pageTitle;
        list_->addTopLevelItem(entryFor(isTop ? found.heading : found.pageTitle + " › " + found.heading, found.link));
    }
    if (list_->topLevelItemCount() == 0) {
        list_->addTopLevelItem(entryFor(tr("No page has all these words."), {}));
        list_->topLevelItem(0)->setDisabled(true);
    }
}

void ManualWindow::selectInContents() {
    const QSignalBlocker quiet(list_);
    QTreeWidgetItem* shown = nullptr;
    for (QTreeWidgetItemIterator entry(list_); visit_ >= 0 && *entry != nullptr; ++entry) {
        const QString link = (*entry)->data(0, kLinkRole).toString();
        if (link == currentLink() || link == currentLink().section('#', 0, 0)) {
            (*entry)->setExpanded(true);
            shown = *entry;
        }
    }
    list_->setCurrentItem(shown);
}

QStringList ManualWindow::soughtWords() const {
    return search_->text().split(' ', Qt::SkipEmptyParts);
}

} // namespace gantry
