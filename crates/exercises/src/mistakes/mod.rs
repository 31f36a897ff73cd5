//! The common mistakes, and where the lessons clear them up. Those of Part II have a file for each topic.

mod amplifier;
mod cascades;
mod microstrip;

use notation::{Text, text};

pub(crate) use self::{amplifier::*, cascades::*, microstrip::*};

/// A way of going wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mistake {
    /// In `data-mistake`.
    pub name: &'static str,
    /// The route to the paragraph that clears it up.
    pub paragraph: &'static str,
    /// Markup that completes "Not quite: …?".
    pub title: Text,
    /// A sentence or two of markup.
    pub(crate) cure: Text,
}

pub(crate) const fn mistake(name: &'static str, paragraph: &'static str, title: Text, cure: Text) -> Mistake {
    Mistake { name, paragraph, title, cure }
}

pub(crate) static PREFIX: Mistake = mistake(
    "prefix",
    "wavelength?at=prefixes",
    text("a wrong prefix", "接頭語の誤り"),
    text(
        "The size is off by a prefix: p is $10^{-12}$, n $10^{-9}$, µ $10^{-6}$, m $10^{-3}$, c $10^{-2}$, k $10^3$, M $10^6$ and G $10^9$. Type the prefix with your answer.",
        "接頭語の分だけ桁がずれています。p は $10^{-12}$、n は $10^{-9}$、µ は $10^{-6}$、m は $10^{-3}$、c は $10^{-2}$、k は $10^3$、M は $10^6$、G は $10^9$ です。答えには接頭語も付けて入力します。",
    ),
);
pub(crate) static VELOCITY_FACTOR: Mistake = mistake(
    "velocity-factor",
    "wavelength?at=delay",
    text("velocity factor forgotten", "速度係数の掛け忘れ"),
    text(
        "That holds in vacuum. On the line the wave is slower: $c_0$ is the velocity factor times $c$.",
        "それは真空中の値です。線路上の波はもっと遅く、$c_0$ は光速 $c$ に速度係数を掛けた値になります。",
    ),
);
pub(crate) static F_FOR_OMEGA: Mistake = mistake(
    "f-for-omega",
    "wavelength?at=late",
    text("$f$ and $ω$ mixed up", "$f$ と $ω$ の取り違え"),
    text(
        "A factor $2π$ has slipped. $f$ counts cycles, and $ω=2πf$ counts radians.",
        "$2π$ 倍のずれがあります。$f$ は1秒あたりの周期の数、$ω=2πf$ は1秒あたりのラジアンです。",
    ),
);
pub(crate) static RADIANS: Mistake = mistake(
    "radians",
    "wavelength?at=phase",
    text("radians for degrees", "ラジアンと度の取り違え"),
    text("One wavelength is $2π$ radians, which is 360°.", "1波長は $2π$ ラジアン、つまり 360° です。"),
);
pub(crate) static WHOLE_WAVE: Mistake = mistake(
    "whole-wavelength",
    "wavelength?at=rule",
    text("a whole wavelength taken", "1波長として計算したため"),
    text(
        "There the wire is one wavelength long. Its ends differ long before that.",
        "その周波数では配線が1波長になります。両端の電圧は、それよりずっと低い周波数から違ってきます。",
    ),
);
pub(crate) static HALF_WAVE: Mistake = mistake(
    "half-wavelength",
    "wavelength?at=notch",
    text("$λ/2$ for $λ/4$", "$λ/4$ と $λ/2$ の取り違え"),
    text(
        "The wave goes out and back, so a lead of $λ/4$ already returns it half a cycle late.",
        "波はリード線を往復するので、長さが $λ/4$ でちょうど半周期遅れて戻ります。",
    ),
);
pub(crate) static NO_ROOT: Mistake = mistake(
    "no-root",
    "telegrapher?at=impedance",
    text("square root forgotten", "平方根のとり忘れ"),
    text("$L/C$ is in ohms squared.", "$L/C$ の単位は Ω の2乗です。"),
);
pub(crate) static CURRENTS_ADDED: Mistake = mistake(
    "currents-added",
    "telegrapher?at=solution",
    text("currents added", "電流を足したため"),
    text(
        "Voltages add, but the backward wave carries its current the other way.",
        "電圧は足し合わせますが、後進波の電流は逆向きに流れるので引きます。",
    ),
);
pub(crate) static G_DROPPED: Mistake = mistake(
    "g-dropped",
    "telegrapher?at=r-and-g",
    text("$G$ left out", "$G$ の項の見落とし"),
    text(
        "That is the loss in the metal alone. The insulator adds $GZ_0/2$.",
        "それは導体損だけの値です。誘電体損 $GZ_0/2$ も加わります。",
    ),
);
pub(crate) static NEPERS: Mistake = mistake(
    "nepers",
    "telegrapher?at=forward",
    text("nepers for decibels", "ネーパと dB の取り違え"),
    text(
        "Nepers use the natural logarithm. One neper is 8.686\u{a0}dB.",
        "ネーパは自然対数で測る単位で、1\u{a0}Np は 8.686\u{a0}dB です。",
    ),
);
pub(crate) static TEN_LOG: Mistake = mistake(
    "ten-log",
    "s-parameters?at=four-terms",
    text("10 log for 20 log", "20 log と 10 log の取り違え"),
    text(
        "This is a ratio of amplitudes. Power goes as its square, so decibels are 20 log of it.",
        "これは振幅の比です。電力は振幅の2乗に比例するので、dB にするには 20 log を使います。",
    ),
);
pub(crate) static GAMMA_SIGN: Mistake = mistake(
    "gamma-sign",
    "reflection?at=gamma-load",
    text("the sign of $Γ$ reversed", "$Γ$ の符号の誤り"),
    text(
        "The load comes first: $Z_L-Z_0$. Check with a short, which must give $Γ=-1$.",
        "分子は負荷が先で $Z_L-Z_0$ です。短絡で $Γ=-1$ になるかどうかで確かめられます。",
    ),
);
pub(crate) static GAMMA_FOR_VSWR: Mistake = mistake(
    "gamma-for-vswr",
    "reflection?at=vswr",
    text("$|Γ|$ for the VSWR", "$|Γ|$ と VSWR の取り違え"),
    text(
        "You are halfway. The VSWR is the largest voltage over the smallest, so it is never under 1.",
        "あと一歩です。VSWR は電圧の最大値と最小値の比なので、1 より小さくはなりません。",
    ),
);
pub(crate) static UPSIDE_DOWN: Mistake = mistake(
    "smallest-over-largest",
    "reflection?at=vswr",
    text("the ratio upside down", "分子と分母の取り違え"),
    text("The largest voltage, $1+|Γ|$, goes on top.", "分子は電圧の最大値 $1+|Γ|$ です。"),
);
pub(crate) static LOSS_SIGN: Mistake = mistake(
    "loss-sign",
    "reflection?at=vswr",
    text("the sign of a loss", "損失の符号の誤り"),
    text(
        "Return loss says how much weaker the echo is, so it is positive.",
        "リターンロスは反射波がどれだけ弱いかを表すので、正の値です。",
    ),
);
pub(crate) static ONE_WAY: Mistake = mistake(
    "one-way",
    "reflection?at=gamma-x",
    text("one way for the round trip", "往復と片道の取り違え"),
    text(
        "The wave goes to the reflection and comes back, so it covers the distance twice.",
        "波は反射点まで行って戻ってくるので、同じ距離を2回通ります。",
    ),
);
pub(crate) static WRONG_WAY: Mistake = mistake(
    "wrong-way",
    "smith-chart?at=walk",
    text("turned the wrong way", "回転の向きの誤り"),
    text(
        "Toward the source the echo arrives later, so $Γ$ turns clockwise. Toward the load it turns anticlockwise.",
        "電源側へ進むと反射波が遅れて届くので、$Γ$ は時計回りに回ります。負荷側へ進むときは反時計回りです。",
    ),
);
pub(crate) static NOT_NORMALISED: Mistake = mistake(
    "not-normalised",
    "smith-chart?at=disc",
    text("not normalised", "正規化のし忘れ"),
    text(
        "The chart and its formulas count in units of $Z_0$: $z=Z/Z_0$ and $y=YZ_0$.",
        "チャートとその式は $Z_0$ を単位にしています。$z=Z/Z_0$、$y=YZ_0$ です。",
    ),
);
pub(crate) static LEFT_NORMALISED: Mistake = mistake(
    "left-normalised",
    "smith-chart?at=map",
    text("still normalised", "正規化の戻し忘れ"),
    text("That is $z$. Multiply by $Z_0$ to get ohms.", "それは $z$ です。$Z_0$ を掛けて Ω に戻します。"),
);
pub(crate) static ADMITTANCE: Mistake = mistake(
    "admittance",
    "smith-chart?at=admittance",
    text("admittance and impedance mixed up", "アドミタンスとインピーダンスの取り違え"),
    text(
        "Each is the reciprocal of the other. Impedances add in series, and admittances in parallel.",
        "両者は互いに逆数です。直列ではインピーダンスを、並列ではアドミタンスを足します。",
    ),
);
pub(crate) static PARTS_INVERTED: Mistake = mistake(
    "parts-inverted",
    "smith-chart?at=admittance",
    text("each part inverted on its own", "実部と虚部を別々に逆数にしたため"),
    text(
        "$1/(r+jx)$ is not $1/r+1/jx$. Multiply above and below by $r-jx$.",
        "$1/(r+jx)$ は $1/r+1/jx$ ではありません。分子と分母に $r-jx$ を掛けます。",
    ),
);
pub(crate) static REACTANCE_SIGN: Mistake = mistake(
    "reactance-sign",
    "smith-chart?at=reading",
    text("the sign of the imaginary part", "虚部の符号の誤り"),
    text(
        "Inductive is above the axis, with $x>0$ and $b<0$. Capacitive is below, with $x<0$ and $b>0$.",
        "上半分は誘導性で $x>0$、$b<0$ です。下半分は容量性で $x<0$、$b>0$ です。",
    ),
);
pub(crate) static TRANSPOSED: Mistake = mistake(
    "transposed",
    "s-parameters?at=four-terms",
    text("the ports exchanged, as in $S_{12}$ for $S_{21}$", "$S_{12}$ と $S_{21}$ のような、ポートの取り違え"),
    text(
        "The second index is the port that is driven, and the first is where the wave comes out.",
        "添字の2つ目が波を入れるポート、1つ目が波の出てくるポートです。",
    ),
);
pub(crate) static NOT_SQUARED: Mistake = mistake(
    "not-squared",
    "s-parameters?at=net-power",
    text("an amplitude ratio used for power", "振幅比と電力比の取り違え"),
    text(
        "An S-parameter is a ratio of amplitudes. The power ratio is $|S|^2$.",
        "Sパラメータは振幅の比です。電力の比は $|S|^2$ です。",
    ),
);
pub(crate) static LOAD_IGNORED: Mistake = mistake(
    "load-ignored",
    "s-parameters?at=gamma-in",
    text("the load’s echo left out", "負荷からの反射の見落とし"),
    text(
        "$S_{11}$ is the input reflection only while port 2 is matched.",
        "$S_{11}$ が入力の反射係数に等しいのは、ポート2が整合しているときだけです。",
    ),
);
pub(crate) static PORT_FORGOTTEN: Mistake = mistake(
    "port-forgotten",
    "s-parameters?at=s11-gamma",
    text("port 2’s termination left out", "ポート2の終端の見落とし"),
    text(
        "$S_{11}$ is measured with $Z_0$ on port 2, and port 1 sees that too.",
        "$S_{11}$ はポート2を $Z_0$ で終端して測るので、ポート1からはその $Z_0$ も見えます。",
    ),
);
pub(crate) static WRONG_RECEIVER: Mistake = mistake(
    "wrong-receiver",
    "vna?at=forward",
    text("the wrong receiver", "受信機の取り違え"),
    text(
        "In this lesson’s analyzer, $A$ reads what comes back at the driven port, and $B$ what gets through to the other.",
        "この章のアナライザでは、$A$ は信号源側のポートに戻る波を、$B$ はもう一方のポートへ通り抜けた波を測ります。",
    ),
);
pub(crate) static UNTERMINATED: Mistake = mistake(
    "unterminated",
    "vna?at=instrument",
    text("the other port not terminated", "もう一方のポートの終端忘れ"),
    text(
        "No wave may enter the port that is not driven, so the termination goes there.",
        "信号源をつながないポートから波が入ってはいけないので、終端はそちらにつなぎます。",
    ),
);
pub(crate) static NO_REFERENCE: Mistake = mistake(
    "no-reference",
    "vna?at=forward",
    text("not divided by the reference", "基準での割り忘れ"),
    text(
        "A reading depends on the source. Only its ratio to $R$ belongs to the device.",
        "受信機の読みは信号源しだいで変わります。被測定物で決まるのは $R$ との比だけです。",
    ),
);
pub(crate) static LEAK_IGNORED: Mistake = mistake(
    "leak-ignored",
    "vna?at=leak",
    text("the leak left out", "漏れの見落とし"),
    text(
        "That is the true reflection. The coupler adds its leak to it.",
        "それは真の反射係数です。結合器の出力には漏れが加わります。",
    ),
);
pub(crate) static CONJUGATE: Mistake = mistake(
    "conjugate",
    "matching?at=cancel",
    text("conjugate forgotten", "共役のとり忘れ"),
    text(
        "The two reactances are in series and add. They cancel when $X_L=-X_S$, not when they are equal.",
        "2つのリアクタンスは直列なので足し合わされます。打ち消し合うのは等しいときではなく、$X_L=-X_S$ のときです。",
    ),
);
pub(crate) static PEAK: Mistake = mistake(
    "peak-for-rms",
    "matching?at=circuit",
    text("peak and RMS mixed up", "波高値と実効値の取り違え"),
    text(
        r"Power comes from RMS values, with no factor ½. A peak value is $\sqrt{2}$ times the RMS.",
        r"電力は実効値から求め、½ は付けません。波高値は実効値の $\sqrt{2}$ 倍です。",
    ),
);
pub(crate) static WHOLE_VOLTAGE: Mistake = mistake(
    "whole-voltage",
    "matching?at=available",
    text("the source’s own drop left out", "電源内部の電圧降下の見落とし"),
    text(
        "The current flows through $Z_S$ too, so the load does not get the whole voltage.",
        "電流は $Z_S$ にも流れるので、電源電圧がすべて負荷にかかるわけではありません。",
    ),
);
pub(crate) static PEAK_FOR_PHASOR: Mistake = mistake(
    "peak-for-rms",
    "primer?at=phasors",
    text("peak and RMS mixed up", "波高値と実効値の取り違え"),
    text(
        r"In this course a phasor’s length is the RMS value: the peak over $\sqrt{2}$.",
        r"この講座のフェーザの大きさは実効値で、波高値を $\sqrt{2}$ で割ったものです。",
    ),
);
pub(crate) static LEAD_FOR_LAG: Mistake = mistake(
    "lead-for-lag",
    "primer?at=phasors",
    text("a lead for a lag", "位相の進みと遅れの取り違え"),
    text("What comes later has a negative angle.", "遅れて届く波の偏角は負になります。"),
);
pub(crate) static SIZES_ADDED: Mistake = mistake(
    "sizes-added",
    "primer?at=phasors",
    text("the sizes added", "大きさをそのまま足したため"),
    text(
        "That holds only for waves in phase. Others add as arrows.",
        "そのまま足せるのは同位相のときだけです。一般には矢印として足します。",
    ),
);
pub(crate) static TWENTY_LOG: Mistake = mistake(
    "twenty-log",
    "primer?at=dbm",
    text("20 log for 10 log", "10 log と 20 log の取り違え"),
    text(
        "This is a ratio of powers, so decibels are 10 log of it.",
        "これは電力の比なので、dB にするには 10 log を使います。",
    ),
);
pub(crate) static AMPLITUDE_AS_POWER: Mistake = Mistake { paragraph: "primer?at=decibels", ..TEN_LOG };
