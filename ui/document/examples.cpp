#include "ui/document/examples.h"

#include "ui/common/text/text.h"

namespace gantry {

std::vector<ExamplePlan> examplePlans() {
    const auto path = [](const char* name) { return QString(":/examples/%1.gantry").arg(name); };
    const QString zhang = Text::tr("Setup and transport. Zhang, Hu, Sun and Zhang, 2020");
    return {
        {path("shop-40"), Text::tr("Machine shop"), Text::tr("40 orders with shifts and due dates. Synthetic")},
        {path("shop-200"), Text::tr("Large machine shop"), Text::tr("200 orders with shifts and due dates. Synthetic")},
        {path("people-40"), Text::tr("Whole shop floor"),
         Text::tr("40 orders with people, an oven and a plater. Synthetic")},
        {path("hu-4x4"), Text::tr("Hu 4 × 4"), Text::tr("Classic job shop. Hu, Wang, Cai and Cheng, 2023")},
        {path("jiang-8x8"), Text::tr("Jiang 8 × 8"), Text::tr("Flexible job shop. Jiang, Yu and Chen, 2023")},
        {path("zhang-4x5"), Text::tr("Zhang 4 × 5"), zhang},
        {path("zhang-8x8"), Text::tr("Zhang 8 × 8"), zhang},
        {path("zhang-10x10"), Text::tr("Zhang 10 × 10"), zhang},
        {path("zhang-15x10"), Text::tr("Zhang 15 × 10"), zhang},
    };
}

} // namespace gantry
