#include "tests/ui/support/inspection.h"

#include "tests/ui/support/text_recorder.h"
#include "tests/ui/support/user.h"

#include <QLabel>
#include <QPainter>
#include <QTabBar>
#include <QTextDocument>
#include <QToolBar>
#include <QToolButton>

#include <map>

namespace gantry::test {
namespace {

QList<const QWidget*> visiblePartsOf(const QWidget& parent) {
    QList<const QWidget*> parts{&parent};
    for (const QWidget* part : parent.findChildren<QWidget*>()) {
        if (part->isVisible() && part->window() == parent.window()) {
            parts.push_back(part);
        }
    }
    return parts;
}

QStringList textsOfModel(const QAbstractItemModel& model, int mostRows) {
    QStringList texts;
    const int columns = model.inherits("QAbstractListModel") ? 1 : model.columnCount();
    for (int column = 0; column < columns; ++column) {
        for (const Qt::ItemDataRole role : {Qt::DisplayRole, Qt::ToolTipRole}) {
            texts.push_back(model.headerData(column, Qt::Horizontal, role).toString());
            for (int row = 0; row < std::min(mostRows, model.rowCount()); ++row) {
                texts.push_back(model.index(row, column).data(role).toString());
            }
        }
    }
    return texts;
}

QStringList ownTextsOf(const QWidget& widget) {
    QStringList texts{widget.windowTitle(), widget.toolTip(), widget.accessibleName(), widget.accessibleDescription()};
    for (const char* property : {"text", "title", "placeholderText", "plainText", "specialValueText", "suffix"}) {
        texts.push_back(widget.property(property).toString());
    }
    for (const QAction* action : widget.actions()) {
        texts += {action->text(), action->toolTip(), action->statusTip()};
    }
    if (const auto* tabs = qobject_cast<const QTabBar*>(&widget)) {
        for (int tab = 0; tab < tabs->count(); ++tab) {
            texts += {tabs->tabText(tab), tabs->tabToolTip(tab)};
        }
    } else if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
        texts += textsOfModel(*box->model(), box->isEditable() ? 0 : box->count());
    } else if (const auto* view = qobject_cast<const QAbstractItemView*>(&widget); view && view->model()) {
        texts += textsOfModel(*view->model(), 5);
    }
    return texts;
}

QSize roomNeededBy(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        return label->wordWrap() ? QSize(0, label->heightForWidth(label->width())) : label->minimumSizeHint();
    }
    if (const auto* box = qobject_cast<const QComboBox*>(&widget); box && !box->isEditable()) {
        constexpr int kArrow = 24;
        return {box->fontMetrics().horizontalAdvance(box->currentText()) + kArrow, 0};
    }
    const auto* button = qobject_cast<const QAbstractButton*>(&widget);
    const bool needsAll =
        button != nullptr ? !button->text().isEmpty() : widget.inherits("QTabBar") || widget.inherits("QToolBar");
    return {needsAll ? widget.sizeHint().width() : 0, 0};
}

} // namespace

QStringList textsOf(const QWidget& parent) {
    QStringList texts;
    for (const QWidget* part : visiblePartsOf(parent)) {
        for (const QString& text : ownTextsOf(*part)) {
            texts.push_back(Qt::mightBeRichText(text) ? rendered(text) : text);
        }
    }
    texts.removeDuplicates();
    return texts;
}

QStringList paintedTextsOf(QWidget& parent) {
    TextRecorder recorder;
    QPainter painter(&recorder);
    painter.setViewport(parent.rect());
    painter.setWindow(parent.rect());
    parent.render(&painter);
    painter.end();
    QStringList texts;
    for (const TextRecorder::Label& label : recorder.labels()) {
        texts.push_back(label.text);
    }
    return texts;
}

QStringList clippedPartsOf(const QWidget& parent) {
    constexpr int kLeading = 1; // The blank row of pixels under a line.
    QStringList clipped;
    for (const QWidget* part : visiblePartsOf(parent)) {
        const QSize needed = roomNeededBy(*part);
        // A scroll area cuts off at its side what is too wide for it.
        const QRect seen = part->visibleRegion().boundingRect();
        const int width =
            seen.isEmpty() || part->isWindow() || !part->children().isEmpty() ? part->width() : seen.width();
        if (needed.width() > width || needed.height() > part->height() + kLeading) {
            clipped.push_back(
                QString("%1 \"%2\" has %3 × %4, and needs %5 × %6")
                    .arg(part->metaObject()->className(), ownTextsOf(*part).join(' ').simplified().left(60))
                    .arg(width)
                    .arg(part->height())
                    .arg(needed.width())
                    .arg(needed.height()));
        }
    }
    return clipped;
}

QStringList sharedLettersOf(const QWidget& menuOrDialog) {
    QStringList texts;
    if (menuOrDialog.inherits("QDialog")) {
        for (const QWidget* part : visiblePartsOf(menuOrDialog)) {
            texts.push_back(part->property("text").toString());
        }
    } else {
        std::ranges::transform(menuOrDialog.actions(), std::back_inserter(texts), &QAction::text);
    }
    std::map<QKeySequence, QString> owners;
    QStringList shared;
    for (const QString& text : texts) {
        const QKeySequence letter = Qt::mightBeRichText(text) ? QKeySequence() : QKeySequence::mnemonic(text);
        if (!letter.isEmpty() && !owners.emplace(letter, text).second) {
            shared.push_back(QString("\"%1\" and \"%2\" share a letter").arg(owners[letter], text));
        }
    }
    return shared;
}

} // namespace gantry::test
