#include "ui/help/page_view.h"

#include "ui/common/theme/theme.h"

#include <QResizeEvent>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace gantry {
namespace {

constexpr int kPageMargin = 20;

/// Has `change` alter each stretch of text that has one format.
template <typename Change>
void reformatText(QTextDocument& page, const Change& change) {
    QTextCursor cursor(&page);
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            QTextCharFormat format = range.format;
            change(block, format);
            if (format != range.format) {
                cursor.setPosition(block.position() + range.start);
                cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
                cursor.setCharFormat(format);
            }
        }
    }
}

void styleBlocks(QTextDocument& page, const Theme& theme) {
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(theme.header);
            format.setNonBreakableLines(false);
        } else if (cursor.currentTable() == nullptr) {
            const bool isListed = block.textList() != nullptr;
            format.setTopMargin(format.headingLevel() > 1 ? 24 : 4);
            format.setBottomMargin(isListed && block.next().textList() != nullptr ? 4 : 10);
        }
        cursor.setBlockFormat(format);
    }
}

void styleTable(QTextTable& table, const Theme& theme) {
    QTextTableFormat format = table.format();
    format.setBorder(1);
    format.setBorderBrush(theme.rule);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setBorderCollapse(true);
    format.setCellSpacing(0);
    format.setCellPadding(5);
    format.setTopMargin(8);
    format.setBottomMargin(10);
    table.setFormat(format);
    for (int column = 0; column < table.columns(); ++column) {
        QTextTableCell cell = table.cellAt(0, column);
        QTextCharFormat heading = cell.format();
        heading.setBackground(theme.header);
        cell.setFormat(heading);
    }
}

void stylePage(QTextDocument& page, const Theme& theme) {
    styleBlocks(page, theme);
    reformatText(page, [&](const QTextBlock& block, QTextCharFormat& format) {
        if (block.blockFormat().headingLevel() > 0) {
            format.setAnchor(true);
            format.setAnchorNames({anchorOf(block.text())});
        } else if (format.isAnchor()) {
            format.setForeground(theme.accent);
        }
        if (format.fontFixedPitch() || block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setFontPointSize(page.defaultFont().pointSizeF());
        }
    });
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            styleTable(*table, theme);
        }
    }
}

} // namespace

PageView::PageView() {
    setAccessibleName(tr("Page of the manual"));
    setOpenLinks(false);
    setFrameShape(NoFrame);
    // Or else fitting the pictures could take the bar away, which would fit them again.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    QFont reading = font();
    reading.setPointSizeF(reading.pointSizeF() * 1.12);
    setFont(reading);
}

void PageView::showPage(const ManualPage& page) {
    page_ = page;
    setExtraSelections({});
    document()->setMarkdown(page.markdown, {QTextDocument::MarkdownDialectGitHub, QTextDocument::MarkdownNoHTML});
    document()->setDocumentMargin(kPageMargin);
    QTextCursor batch(document());
    batch.beginEditBlock();
    stylePage(*document(), Theme::of(palette()));
    batch.endEditBlock();
    fitPictures();
    moveCursor(QTextCursor::Start);
    verticalScrollBar()->setValue(0);
}

void PageView::fitPictures() {
    const int room = std::max(kPageMargin, viewport()->width() - 2 * kPageMargin - 2);
    reformatText(*document(), [&](const QTextBlock& /*block*/, QTextCharFormat& format) {
        const QString name = format.toImageFormat().name();
        const QImage whole = format.isImageFormat() ? QImage(":/docs/" + name) : QImage();
        if (whole.isNull()) {
            return;
        }
        // Qt would scale it coarsely.
        const int fitted = std::min(room, whole.width());
        QImage scaled = whole.scaledToWidth(qRound(fitted * devicePixelRatio()), Qt::SmoothTransformation);
        scaled.setDevicePixelRatio(devicePixelRatio());
        document()->addResource(QTextDocument::ImageResource, name, QPixmap::fromImage(scaled));
        format.setProperty(QTextFormat::ImageWidth, scaled.deviceIndependentSize().width());
        format.setProperty(QTextFormat::ImageHeight, scaled.deviceIndependentSize().height());
    });
}

void PageView::markWords(const QStringList& words) {
    QTextCharFormat marked;
    marked.setBackground(fillColour(2));
    marked.setForeground(textOnFill());
    QList<ExtraSelection> marks;
    for (const QString& word : words) {
        for (QTextCursor found = document()->find(word); !found.isNull(); found = document()->find(word, found)) {
            marks.push_back({found, marked});
        }
    }
    setExtraSelections(marks);
}

void PageView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !page_.name.isEmpty()) {
        const int position = verticalScrollBar()->value();
        showPage(page_);
        verticalScrollBar()->setValue(position);
    }
}

void PageView::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width()) {
        fitPictures();
    }
    QTextBrowser::resizeEvent(event);
}

} // namespace gantry
