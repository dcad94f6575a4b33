#include "ui/window/welcome_page.h"

#include "ui/common/text/text.h"
#include "ui/common/theme/icons.h"
#include "ui/common/widgets/tab_order.h"
#include "ui/common/widgets/widgets.h"
#include "ui/document/examples.h"
#include "ui/document/recent_files.h"

#include <QAbstractButton>
#include <QDir>
#include <QPainter>

namespace gantry {
namespace {

/// A wide button with a title over a description.
class WelcomeCard : public QAbstractButton {
public:
    WelcomeCard(QString title, QString description) : title_(std::move(title)), description_(std::move(description)) {
        setAccessibleName(title_);
        setAccessibleDescription(description_);
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }

    [[nodiscard]] QSize sizeHint() const override {
        const int words = std::min(fontMetrics().horizontalAdvance(description_), 24 * fontMetrics().height());
        return {words + 32, 2 * fontMetrics().height() + 22};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::of(palette());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(underMouse() || hasFocus() ? theme.accent : theme.grid);
        painter.setBrush(isDown() ? theme.grid : theme.background);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);

        const QRect room = rect().adjusted(14, 10, -14, -10);
        const auto write = [&](const QString& line, const QColor& colour, Qt::Alignment where) {
            painter.setPen(colour);
            painter.drawText(room, where.toInt(),
                             painter.fontMetrics().elidedText(line, Qt::ElideMiddle, room.width()));
        };
        write(description_, theme.mutedText, Qt::AlignBottom);
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        write(title_, theme.accent, Qt::AlignTop);
    }

private:
    QString title_;
    QString description_;
};

QWidget* cardFor(const QString& title, const QString& description, QAction* action) {
    auto* card = new WelcomeCard(title, description);
    QObject::connect(card, &QAbstractButton::clicked, action, &QAction::trigger);
    return card;
}

QLayout* createMasthead(QAction* guide) {
    auto* logo = new QLabel;
    logo->setPixmap(themedIcon("gantry").pixmap(56));
    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(headingLabel(Text::tr("Gantry"), 2.2));
    words->addWidget(plainLabel(Text::tr("Open a plan, press Optimise, and see when every order will be done."),
                                QPalette::PlaceholderText));
    auto* masthead = new QHBoxLayout;
    masthead->setSpacing(16);
    masthead->addWidget(logo);
    masthead->addLayout(words, 1);
    QWidget* card = cardFor(Text::tr("New here?"), Text::tr("Follow the guide to your first hour"), guide);
    card->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    masthead->addWidget(card);
    return masthead;
}

} // namespace

WelcomePage::WelcomePage(const Actions& actions, QWidget* parent) : QScrollArea(parent), recent_(new QVBoxLayout) {
    auto* columns = new QHBoxLayout;
    columns->setSpacing(32);
    columns->addLayout(createExamples(), 1);
    columns->addLayout(createOwnPlans(actions), 1);

    auto* content = new QWidget;
    content->setMaximumWidth(960);
    auto* stack = new QVBoxLayout(content);
    stack->setSpacing(24);
    stack->addStretch(1);
    stack->addLayout(createMasthead(actions.guide));
    stack->addLayout(columns);
    stack->addStretch(2);

    auto* page = new QWidget;
    (new QHBoxLayout(page))->addWidget(content);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

QLayout* WelcomePage::createExamples() {
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addWidget(headingLabel(tr("Try an example"), 1.15));
    for (const ExamplePlan& example : examplePlans()) {
        column->addWidget(createFileCard(example.title, example.description, example.path));
    }
    return column;
}

QLayout* WelcomePage::createOwnPlans(const Actions& actions) {
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    column->addWidget(headingLabel(tr("Your plans"), 1.15));
    const auto offer = [&](const QString& title, const QString& description, QAction* action) {
        column->addWidget(cardFor(title, description, action));
    };
    offer(tr("New plan"), tr("Type or paste your machines and orders"), actions.create);
    offer(tr("Import a spreadsheet…"), tr("Orders and routings from Excel or your ERP system"),
          actions.importAsNewPlan);
    offer(tr("Open a file…"), tr("A Gantry plan or a benchmark instance; or drop it here"), actions.open);
    column->addLayout(recent_);
    column->addStretch();
    return column;
}

QWidget* WelcomePage::createFileCard(const QString& title, const QString& description, const QString& path) {
    auto* card = new WelcomeCard(title, description);
    connect(card, &QAbstractButton::clicked, this, [this, path] { emit fileChosen(path); });
    return card;
}

void WelcomePage::showEvent(QShowEvent* event) {
    while (const std::unique_ptr<QLayoutItem> item{recent_->takeAt(0)}) {
        delete item->widget();
    }
    for (const QString& path : recentFiles()) {
        const QFileInfo file(path);
        recent_->addWidget(createFileCard(file.fileName(), QDir::toNativeSeparators(file.path()), path));
    }
    if (recent_->count() == 0) {
        QLabel* hint = plainLabel(tr("Files that you open will be listed here."), QPalette::PlaceholderText);
        hint->setContentsMargins(14, 8, 0, 0);
        recent_->addWidget(hint);
    }
    orderTabsByLayout(*this);
    QScrollArea::showEvent(event);
}

} // namespace gantry
