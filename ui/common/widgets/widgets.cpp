#include "ui/common/widgets/widgets.h"

#include "ui/common/text/text.h"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace gantry {

void paintEmptyHint(QWidget& view, const QString& hint) {
    QPainter painter(&view);
    painter.setPen(Theme::of(view.palette()).mutedText);
    painter.drawText(view.rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap, hint);
}

QLabel* plainLabel(const QString& text, QPalette::ColorRole colour) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setForegroundRole(colour);
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QWidget* flatButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setIconSize({20, 20});
    return button;
}

QWidget* titledPane(const QString& title, QWidget* content) {
    QLabel* heading = headingLabel(title);
    heading->setContentsMargins(10, 6, 10, 6);
    content->setAccessibleName(title);
    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(heading);
    layout->addWidget(content, 1);
    return pane;
}

QSplitter* splitPanes(Qt::Orientation orientation, std::initializer_list<std::pair<QWidget*, int>> panes) {
    constexpr int kAmple = 400;
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const auto& [pane, size] : panes) {
        splitter->addWidget(pane);
        splitter->setStretchFactor(splitter->count() - 1, size == 0 ? 1 : 0);
        sizes.push_back(size == 0 ? kAmple : size);
    }
    splitter->setSizes(sizes);
    return splitter;
}

QString factsHtml(const std::vector<FactSheet>& sheets, const Theme& theme) {
    QString rows;
    for (const FactSheet& sheet : sheets) {
        rows += QString("<tr><td colspan='2' style='padding-top:%1px; padding-bottom:3px'><b>%2</b></td></tr>")
                    .arg(rows.isEmpty() ? "0" : "14", asHtml(sheet.title));
        for (const Fact& fact : sheet.facts) {
            rows += QString("<tr><td style='color:%1; padding-right:8px'>%2</td><td style='color:%3'>%4</td></tr>")
                        .arg(theme.mutedText.name(), asHtml(fact.label),
                             (fact.alarming ? theme.alarm : theme.text).name(), asHtml(fact.value));
        }
    }
    return "<table cellspacing='0' cellpadding='2'>" + rows + "</table>";
}

} // namespace gantry
