#include "core/sif/sil.h"

#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {

int requiredSil(double rrf, SilAtBoundary boundary)
{
    int sil = 0;
    for (const double edge : {1e1, 1e2, 1e3, 1e4, 1e5}) {
        if (boundary == SilAtBoundary::Higher ? atLeast(rrf, edge) : !atMost(rrf, edge)) {
            ++sil;
        }
    }
    return sil;
}

int achievedSil(double pfd)
{
    int sil = 0;
    for (const double edge : {1e-1, 1e-2, 1e-3, 1e-4}) {
        if (!atLeast(pfd, edge)) {
            ++sil;
        }
    }
    return sil;
}

QString silText(int sil)
{
    if (sil >= beyondSil4) {
        return Tr::tr("Beyond SIL 4: redesign");
    }
    return sil == 0 ? Tr::tr("No SIL") : Tr::tr("SIL %1").arg(sil);
}

QString silWithRrf(int sil, double rrf)
{
    return Tr::tr("%1 (RRF %2)").arg(silText(sil), ratioText(rrf));
}

int requiredFaultTolerance(int sil, bool highDemand)
{
    if (sil >= 4) {
        return 2;
    }
    return sil == 3 || (sil == 2 && highDemand) ? 1 : 0;
}

} // namespace lopa
