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

int pfhSil(double pfh)
{
    // Its bands lie four decades under those of the PFD.
    return achievedSil(pfh * 1e4);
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

} // namespace lopa
