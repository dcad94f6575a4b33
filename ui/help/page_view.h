#pragma once

#include "ui/help/manual.h"

#include <QTextBrowser>

namespace gantry {

/// One page of the manual, in the window's colours and with its pictures fitted to the width. It follows no links
/// itself.
class PageView : public QTextBrowser {
    Q_OBJECT

public:
    PageView();

    void showPage(const ManualPage& page);
    /// Wherever they stand on the page.
    void markWords(const QStringList& words);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitPictures();

    ManualPage page_;
};

} // namespace gantry
