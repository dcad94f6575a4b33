#include "ui/window/disk_notice.h"

#include "ui/common/text/text.h"
#include "ui/common/widgets/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>

namespace gantry {

QWidget* createDiskNotice(const Document& document, QAction* reload) {
    auto* notice = new QWidget;
    QLabel* words = plainLabel({}, QPalette::HighlightedText);
    words->setWordWrap(true);
    auto* accept = new QPushButton(Text::tr("Reload"));
    auto* ignore = new QPushButton(Text::tr("Ignore"));
    auto* layout = new QHBoxLayout(notice);
    layout->setContentsMargins(10, 4, 10, 4);
    layout->addWidget(words, 1);
    layout->addWidget(accept);
    layout->addWidget(ignore);
    notice->setObjectName("diskNotice");
    notice->setAutoFillBackground(true);
    notice->setBackgroundRole(QPalette::Highlight);
    notice->hide();

    QObject::connect(accept, &QPushButton::clicked, reload, &QAction::trigger);
    QObject::connect(ignore, &QPushButton::clicked, notice, &QWidget::hide);
    QObject::connect(&document, &Document::changedOnDisk, notice, [&document, notice, words] {
        words->setText(Text::tr("%1 has been changed by another program.").arg(QFileInfo(document.path()).fileName()));
        notice->show();
    });
    QObject::connect(&document, &Document::changed, notice,
                     [&document, notice] { notice->setVisible(!notice->isHidden() && document.isChangedOnDisk()); });
    return notice;
}

} // namespace gantry
