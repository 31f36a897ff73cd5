//! Mistakes about an amplifier's gain, stability and noise.

use notation::text;

use super::{Mistake, mistake};

pub(crate) static MATCHING_IGNORED: Mistake = mistake(
    "matching-ignored",
    "amplifier?at=gains",
    text("$|S_{21}|^2$ taken for the gain", "$|S_{21}|^2$ をそのまま利得としたため"),
    text(
        "That is the transducer gain between a source and a load of $Z_0$. Any others change it.",
        "それは電源と負荷がどちらも $Z_0$ のときの変換電力利得です。電源や負荷が変われば、利得も変わります。",
    ),
);
pub(crate) static INCIDENT_FOR_NET: Mistake = mistake(
    "incident-for-net",
    "amplifier?at=gains",
    text("the arriving power for that which enters", "入射電力と正味の入力電力の取り違え"),
    text(
        r"$G_P$ counts only the power that enters, which is $1-|Γ_\text{in}|^2$ of what arrives.",
        r"$G_P$ の分母は実際に入る電力で、入射電力の $1-|Γ_\text{in}|^2$ 倍です。",
    ),
);
pub(crate) static OPERATING_FOR_TRANSDUCER: Mistake = mistake(
    "operating-for-transducer",
    "amplifier?at=gains",
    text("$G_P$ for $G_T$", "$G_P$ と $G_T$ の取り違え"),
    text(
        "$G_T$ counts from the source’s available power. They are equal only if the input is conjugately matched.",
        "$G_T$ の分母は電源の有能電力です。両者が等しいのは、入力が共役整合しているときだけです。",
    ),
);
pub(crate) static SOURCE_NOT_CONJUGATE: Mistake = mistake(
    "source-not-conjugate",
    "amplifier?at=simultaneous",
    text("conjugate forgotten", "共役のとり忘れ"),
    text(
        "The best source is the conjugate of the input: its mirror image in the chart’s real axis.",
        "最適な電源は入力の複素共役で、チャートでは実軸について対称な点です。",
    ),
);
pub(crate) static NEGATIVE_FOR_CONJUGATE: Mistake = mistake(
    "negative-for-conjugate",
    "amplifier?at=simultaneous",
    text("the negative for the conjugate", "符号の反転と複素共役の取り違え"),
    text(
        "The conjugate reverses the sign of the angle. It does not turn the point by 180°.",
        "複素共役では偏角の符号が反転します。点が 180° 回るのではありません。",
    ),
);
pub(crate) static DELTA_ADDED: Mistake = mistake(
    "delta-added",
    "amplifier?at=k-and-mu",
    text("the products in $Δ$ added", "$Δ$ の2つの積を足したため"),
    text("$Δ$ is a determinant: $S_{11}S_{22}-S_{12}S_{21}$.", "$Δ$ は行列式で、$S_{11}S_{22}-S_{12}S_{21}$ です。"),
);
pub(crate) static DELTA_SIGN: Mistake = mistake(
    "delta-sign",
    "amplifier?at=k-and-mu",
    text("$|Δ|^2$ subtracted", "$|Δ|^2$ を引いたため"),
    text(
        "In $K$, $|S_{11}|^2$ and $|S_{22}|^2$ are subtracted, but $|Δ|^2$ is added.",
        "$K$ の分子では、$|S_{11}|^2$ と $|S_{22}|^2$ は引きますが、$|Δ|^2$ は足します。",
    ),
);
pub(crate) static K_DOUBLED: Mistake = mistake(
    "k-doubled",
    "amplifier?at=k-and-mu",
    text("the factor 2 left out", "分母の 2 の見落とし"),
    text("The denominator of $K$ is $2|S_{12}S_{21}|$.", "$K$ の分母は $2|S_{12}S_{21}|$ です。"),
);
pub(crate) static MU_NOT_CONJUGATED: Mistake = mistake(
    "mu-not-conjugated",
    "amplifier?at=k-and-mu",
    text("conjugate forgotten", "共役のとり忘れ"),
    text("In $μ$, $Δ$ is multiplied by $S_{11}^∗$.", "$μ$ の式で $Δ$ に掛けるのは $S_{11}^∗$ です。"),
);
pub(crate) static STABLE_WHEN_MATCHED: Mistake = mistake(
    "stable-when-matched",
    "amplifier?at=stable",
    text("judged by $S_{11}$ and $S_{22}$ alone", "$S_{11}$ と $S_{22}$ だけで判定したため"),
    text(
        "They show only that it is stable between ports of $Z_0$. For every passive source and load it needs $μ>1$.",
        "それでわかるのは、$Z_0$ で終端すれば安定だということだけです。どんな受動の電源・負荷でも安定であるには、$μ>1$ が必要です。",
    ),
);
pub(crate) static STABLE_GAIN_FOR_MOST: Mistake = mistake(
    "stable-gain-for-most",
    "amplifier?at=simultaneous",
    text("the maximum stable gain taken", "最大安定利得を求めたため"),
    text(
        r"$|S_{21}/S_{12}|$ is reached only at $K=1$. Above that, multiply it by $K-\sqrt{K^2-1}$.",
        r"利得が $|S_{21}/S_{12}|$ になるのは $K=1$ のときだけです。$K>1$ では $K-\sqrt{K^2-1}$ を掛けます。",
    ),
);
pub(crate) static WRONG_ROOT: Mistake = mistake(
    "wrong-root",
    "amplifier?at=simultaneous",
    text("the sign before the root", "根号の前の符号の誤り"),
    text(
        "The root with a plus belongs to a source and a load outside the chart. Take the minus.",
        "符号が正の解は、チャートの外の電源と負荷にあたります。負のほうをとります。",
    ),
);
pub(crate) static DECIBELS_AS_RATIO: Mistake = mistake(
    "decibels-as-ratio",
    "amplifier?at=noise-figure",
    text("decibels put into the formula", "dB のまま式に入れたため"),
    text(
        "Noise adds as power. Turn every decibel value into a ratio first, and go back to decibels at the end.",
        "雑音は電力で足し合わせます。dB の値はすべて真数に直してから計算し、最後に dB に戻します。",
    ),
);
pub(crate) static FIGURES_ADDED: Mistake = mistake(
    "figures-added",
    "amplifier?at=friis",
    text("the noise figures added", "雑音指数をそのまま足したため"),
    text(
        "Gains in decibels add, but noise figures do not. A stage’s noise is divided by the gain before it.",
        "dB の利得は足せますが、雑音指数は足せません。各段の雑音は、その前までの利得で割ります。",
    ),
);
pub(crate) static SOURCE_NOISE_TWICE: Mistake = mistake(
    "source-noise-twice",
    "amplifier?at=friis",
    text("$F_2$ for $F_2-1$", "$F_2-1$ の 1 の引き忘れ"),
    text(
        "The 1 in $F_2$ is the source’s noise, which $F_1$ has counted already.",
        "$F_2$ のうち 1 は電源の雑音の分で、すでに $F_1$ に含まれています。",
    ),
);
pub(crate) static LOSS_NOT_COUNTED: Mistake = mistake(
    "loss-not-counted",
    "amplifier?at=friis",
    text("the cable’s loss left out of the gain", "ケーブルの損失を利得に含めなかったため"),
    text(
        "A stage’s noise is divided by all the gain before it, and a cable’s gain is under 1.",
        "各段の雑音は、その前のすべての段の利得で割ります。ケーブルの利得は 1 より小さい値です。",
    ),
);
pub(crate) static NOISE_IMPROVES: Mistake = mistake(
    "noise-improves",
    "amplifier?at=noise-figure",
    text("the noise figure added", "雑音指数を足したため"),
    text(
        "The noise figure says how far the signal-to-noise ratio falls.",
        "雑音指数は、SN 比がどれだけ下がるかを表します。",
    ),
);
pub(crate) static LEAST_NOISE_ASSUMED: Mistake = mistake(
    "least-noise-assumed",
    "amplifier?at=noise-circles",
    text("the least noise taken for granted", "最小雑音指数をそのまま答えたため"),
    text(
        r"$\text{NF}_\text{min}$ needs the source $Γ_\text{opt}$. Any other source gives more noise.",
        r"$\text{NF}_\text{min}$ になるのは、電源が $Γ_\text{opt}$ のときだけです。ほかの電源では雑音が増えます。",
    ),
);
pub(crate) static RN_IN_OHMS: Mistake = mistake(
    "rn-in-ohms",
    "amplifier?at=noise-circles",
    text("$R_n$ not normalised", "$R_n$ の正規化のし忘れ"),
    text("$F$ has no unit, so the formula takes $R_n/Z_0$.", "$F$ は無次元なので、式には $R_n/Z_0$ を入れます。"),
);
pub(crate) static OUTPUT_FOR_INPUT: Mistake = mistake(
    "output-for-input",
    "amplifier?at=simultaneous",
    text("the output matched", "入力と出力の取り違え"),
    text("That is the best load. The source faces port 1.", "それは最適な負荷です。電源がつながるのはポート1です。"),
);
pub(crate) static QUIET_CABLE: Mistake = mistake(
    "quiet-cable",
    "amplifier?at=noise-figure",
    text("the cable taken to add no noise", "ケーブルは雑音を出さないとしたため"),
    text(
        "Whatever absorbs power also gives off thermal noise. At 290\u{a0}K its noise factor equals its loss.",
        "電力を吸収するものは熱雑音を出します。290\u{a0}K では、雑音係数は損失（真数）に等しくなります。",
    ),
);
