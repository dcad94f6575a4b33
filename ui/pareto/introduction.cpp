#include "ui/pareto/introduction.h"

#include "ui/common/text/text.h"
#include "ui/common/theme/icons.h"
#include "ui/common/widgets/widgets.h"

#include <QBoxLayout>
#include <QPainter>

namespace gantry {
namespace {

/// Paints the icon itself, so that it follows the palette and the screen's density.
class Sketch : public QWidget {
public:
    Sketch() { setFixedSize(168, 168); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        themedIcon("trade-offs").paint(&painter, rect());
    }
};

} // namespace

QWidget* createIntroduction() {
    QLabel* words = plainLabel(
        Text::tr("No schedule is best at everything: finishing sooner may take more setups. Choose two or three goals, "
                 "and Gantry finds the schedules that no other beats in all of them. You pick the one to use."),
        QPalette::PlaceholderText);
    words->setWordWrap(true);
    words->setAlignment(Qt::AlignHCenter);
    words->setFixedWidth(34 * words->fontMetrics().height());
    words->setMinimumHeight(words->heightForWidth(words->width()));
    auto* introduction = new QWidget;
    auto* layout = new QVBoxLayout(introduction);
    layout->setSpacing(10);
    layout->addStretch();
    for (QWidget* part :
         std::initializer_list<QWidget*>{new Sketch, headingLabel(Text::tr("See what each goal costs"), 1.6), words}) {
        layout->addWidget(part, 0, Qt::AlignHCenter);
    }
    return introduction;
}

} // namespace gantry
