//! Mistakes about a track on a board.

use notation::text;

use super::{Mistake, mistake};

pub(crate) static L_FROM_BOARD: Mistake = mistake(
    "l-from-board",
    "microstrip?at=from-the-field",
    text(r"$L$ found from $C$, not $C_\text{air}$", r"$L$ を $C_\text{air}$ でなく $C$ から求めたため"),
    text(
        r"The wave travels at $c$ only in air, so $L=1/(c^2C_\text{air})$. The board does not change $L$.",
        r"波が光速 $c$ で進むのは空気中だけなので、$L=1/(c^2C_\text{air})$ です。基板があっても $L$ は変わりません。",
    ),
);
pub(crate) static BOARD_IGNORED: Mistake = mistake(
    "board-ignored",
    "microstrip?at=effective",
    text("the board left out", "基板の見落とし"),
    text(
        r"That holds in air. The board multiplies $C$ by $ε_\text{eff}$, and so divides the speed and $Z_0$ by $\sqrt{ε_\text{eff}}$.",
        r"それは空気中の値です。基板があると $C$ は $ε_\text{eff}$ 倍になり、速度と $Z_0$ は $1/\sqrt{ε_\text{eff}}$ 倍になります。",
    ),
);
pub(crate) static ALL_IN_BOARD: Mistake = mistake(
    "all-in-board",
    "microstrip?at=effective",
    text(r"$ε_r$ for $ε_\text{eff}$", r"$ε_r$ と $ε_\text{eff}$ の取り違え"),
    text(
        r"Part of the field runs in the air above the track, so the wave feels $ε_\text{eff}$, which is less than $ε_r$.",
        r"電界の一部は配線の上の空気中を通るので、波の速さを決めるのは $ε_r$ より小さい $ε_\text{eff}$ です。",
    ),
);
pub(crate) static PERMITTIVITY_ROOT: Mistake = mistake(
    "permittivity-root",
    "microstrip?at=effective",
    text("square root forgotten", "平方根のとり忘れ"),
    text(
        r"The speed is $1/\sqrt{LC}$, so the board divides it by $\sqrt{ε_\text{eff}}$.",
        r"速度は $1/\sqrt{LC}$ なので、空気中の $1/\sqrt{ε_\text{eff}}$ 倍になります。",
    ),
);
pub(crate) static HALF_IN_BOARD: Mistake = mistake(
    "half-in-board",
    "microstrip?at=effective",
    text("the mean of board and air", "基板と空気の平均をとったため"),
    text(
        "Only a very narrow track has half its field in each. A wider one keeps more of it in the board.",
        "電界が半分ずつに分かれるのは、ごく細い配線だけです。幅が広いほど、基板の中の割合が増えます。",
    ),
);
pub(crate) static AIR_NOT_COUNTED: Mistake = mistake(
    "air-not-counted",
    "microstrip?at=effective",
    text("the air’s share left out", "空気の分の見落とし"),
    text(
        r"Air has a permittivity of 1, not 0. With $q=0$, $ε_\text{eff}$ must come to 1.",
        r"空気の比誘電率は 0 ではなく 1 です。$q=0$ のとき $ε_\text{eff}$ は 1 になるはずです。",
    ),
);
pub(crate) static WIDTH_KEPT: Mistake = mistake(
    "width-kept",
    "microstrip?at=width",
    text("the width kept", "幅を変えなかったため"),
    text(
        "$Z_0$ belongs to the ratio $w/h$, not to the width alone.",
        "$Z_0$ は幅だけでは決まらず、比 $w/h$ で決まります。",
    ),
);
pub(crate) static WIDTH_INVERTED: Mistake = mistake(
    "width-inverted",
    "microstrip?at=width",
    text("the width scaled the wrong way", "幅を逆向きに変えたため"),
    text(
        "A nearer ground plane raises $C$, so a thinner board needs a narrower track.",
        "グラウンド面が近いほど $C$ が増えるので、薄い基板では配線を細くします。",
    ),
);
pub(crate) static LOSS_AS_F: Mistake = mistake(
    "loss-as-f",
    "microstrip?at=loss",
    text("both losses scaled as $f$", "両方の損失を $f$ に比例させたため"),
    text(
        r"The skin depth shrinks as $1/\sqrt{f}$, so the copper’s loss grows only as $\sqrt{f}$.",
        r"表皮の深さは $\sqrt{f}$ に反比例するので、導体損は $\sqrt{f}$ に比例します。",
    ),
);
pub(crate) static LOSS_AS_ROOT: Mistake = mistake(
    "loss-as-root",
    "microstrip?at=loss",
    text(r"both losses scaled as $\sqrt{f}$", r"両方の損失を $\sqrt{f}$ に比例させたため"),
    text(
        "The board takes the same share in every cycle, so its loss grows as $f$.",
        "誘電体では1周期ごとに同じ割合が失われるので、誘電体損は $f$ に比例します。",
    ),
);
pub(crate) static LOSSY_AIR: Mistake = mistake(
    "lossy-air",
    "microstrip?at=loss",
    text("the air taken to be lossy too", "空気にも損失があるとしたため"),
    text(
        r"Only the part of $C$ that lies in the board has the board’s $\text{tan}δ$.",
        r"$\text{tan}δ$ が掛かるのは、$C$ のうち基板の中の分だけです。",
    ),
);
pub(crate) static PLAIN_MEAN: Mistake = mistake(
    "arithmetic-mean",
    "matching?at=transformer",
    text("the arithmetic mean", "相加平均をとったため"),
    text(
        "A quarter wave turns $R$ into $Z_1^2/R$, so $Z_1$ is the geometric mean.",
        "$λ/4$ の線路は $R$ を $Z_1^2/R$ に変えるので、$Z_1$ は相乗平均です。",
    ),
);
pub(crate) static LENGTH_SCALED: Mistake = mistake(
    "length-scaled",
    "microstrip?at=width",
    text("the length scaled too", "長さまで変えたため"),
    text(
        r"Only the cross-section is scaled. The length follows from $f$ and $ε_\text{eff}$, which stay the same.",
        r"比例させるのは断面の寸法だけです。長さは $f$ と $ε_\text{eff}$ で決まり、どちらも変わりません。",
    ),
);
