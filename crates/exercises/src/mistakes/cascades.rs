//! Mistakes about two-ports in a row.

use notation::text;

use super::{Mistake, ONE_WAY, WRONG_WAY, mistake};

pub(crate) static ORDER_REVERSED: Mistake = mistake(
    "order-reversed",
    "cascades?at=abcd",
    text("the matrices in the wrong order", "行列を掛ける順序の誤り"),
    text(
        "The order matters. Write the matrices from left to right as the parts stand from port 1.",
        "行列の積は順序で変わります。ポート1に近い素子から順に、左から並べます。",
    ),
);
pub(crate) static PORT_BEHIND: Mistake = mistake(
    "port-behind",
    "cascades?at=ripple",
    text("the port behind it left out", "その先のポートの見落とし"),
    text(
        "The wave meets the resistor and the port’s $Z_0$ behind it, in parallel.",
        "波から見ると、抵抗とその先のポートの $Z_0$ が並列になっています。",
    ),
);
pub(crate) static ENTRY_BY_ENTRY: Mistake = mistake(
    "entry-by-entry",
    "cascades?at=abcd",
    text("multiplied entry by entry", "要素どうしを掛けたため"),
    text(
        "A product takes a row times a column: $A=A_1A_2+B_1C_2$.",
        "行列の積では行と列を掛けます。$A=A_1A_2+B_1C_2$ です。",
    ),
);
pub(crate) static SHUNT_AS_Z: Mistake = mistake(
    "shunt-as-z",
    "cascades?at=abcd",
    text("a shunt part entered as $Z$", "並列素子を $Z$ のまま入れたため"),
    text(
        "$C$ gives a current from a voltage, so it is the shunt part’s admittance.",
        "$C$ は電圧から電流を与える要素なので、並列素子のアドミタンスが入ります。",
    ),
);
pub(crate) static J_SQUARED: Mistake = mistake(
    "j-squared",
    "cascades?at=abcd",
    text("the sign of $j^2$", "$j^2$ の符号の誤り"),
    text("$Z$ and $Y$ are both imaginary, so $ZY=-ω^2LC$.", "$Z$ も $Y$ も純虚数なので、$ZY=-ω^2LC$ です。"),
);
pub(crate) static UNITS_MIXED: Mistake = mistake(
    "units-mixed",
    "cascades?at=abcd",
    text("$B$ and $C$ not normalised", "$B$ と $C$ の正規化のし忘れ"),
    text(
        "$B$ is in ohms and $C$ in siemens. Only $B/Z_0$ and $CZ_0$ can be added to $A$ and $D$.",
        "$B$ の単位は Ω、$C$ の単位は S です。$A$ や $D$ に足せるのは $B/Z_0$ と $CZ_0$ です。",
    ),
);
pub(crate) static TWO_DROPPED: Mistake = mistake(
    "two-dropped",
    "cascades?at=abcd",
    text("the factor 2 left out", "分子の 2 の見落とし"),
    text(
        "Check with a plain connection: $A=D=1$ and $B=C=0$ must give $S_{21}=1$.",
        "直結の場合で確かめられます。$A=D=1$、$B=C=0$ のとき $S_{21}=1$ になるはずです。",
    ),
);
pub(crate) static S_MULTIPLIED: Mistake = mistake(
    "s-multiplied",
    "cascades?at=in-a-row",
    text("the two $S_{21}$ just multiplied", "$S_{21}$ どうしを掛けただけのため"),
    text(
        "That is the first pass alone. The wave also goes to and fro between the two mismatches.",
        "それは最初に通り抜ける波だけの値です。波は2つの不整合の間を何度も往復します。",
    ),
);
pub(crate) static RETURN_FOR_MISMATCH: Mistake = mistake(
    "return-for-mismatch",
    "cascades?at=losses",
    text("return loss for mismatch loss", "リターンロスと不整合損失の取り違え"),
    text(
        "Return loss measures what comes back, $|Γ|^2$. Mismatch loss measures what goes in, $1-|Γ|^2$.",
        "リターンロスは戻る電力 $|Γ|^2$ を、不整合損失は入る電力 $1-|Γ|^2$ を dB で表したものです。",
    ),
);
pub(crate) static HALF_RIPPLE: Mistake = mistake(
    "half-ripple",
    "cascades?at=ripple",
    text("half the ripple", "リップルの半分を求めたため"),
    text(
        "Go from the trough to the crest, not from the middle. They are amplitudes, so take 20 log of their ratio.",
        "中央からではなく、谷から山までを測ります。振幅の比なので、20 log を使います。",
    ),
);
pub(crate) static ECHOES_ADDED: Mistake = mistake(
    "reflections-added",
    "cascades?at=ripple",
    text("the two reflections added", "2つの反射係数を足したため"),
    text(
        "In a round trip the wave meets one reflection and then the other, so they multiply.",
        "波は1往復の間に2つの反射を続けて受けるので、反射係数は掛け合わせます。",
    ),
);
pub(crate) static PAD_ONCE: Mistake = mistake(
    "pad-once",
    "cascades?at=ripple",
    text("the pad counted once", "減衰器を1回しか数えなかったため"),
    text(
        "The echo crosses the pad on its way back, and again on its way forward.",
        "反射波は、戻るときと再び進むときの2回、減衰器を通ります。",
    ),
);
pub(crate) static LOOP_IGNORED: Mistake = mistake(
    "loop-ignored",
    "cascades?at=flow-graphs",
    text("the loop left out", "ループの見落とし"),
    text(
        "The load and $S_{22}$ form a loop, which divides the path through the load by $1-S_{22}Γ_L$.",
        "負荷と $S_{22}$ がループを作るので、負荷を通る経路を $1-S_{22}Γ_L$ で割ります。",
    ),
);
pub(crate) static LOOP_SIGN: Mistake = mistake(
    "loop-sign",
    "cascades?at=flow-graphs",
    text("the sign of the loop", "ループの係数の符号の誤り"),
    text(
        "The echoes sum to $1/(1-S_{22}Γ_L)$. Mind the sign when $Γ_L$ is negative, or when you solve for it.",
        "多重反射の和は $1/(1-S_{22}Γ_L)$ です。$Γ_L$ が負のときや、$Γ_L$ について解くときは符号に注意します。",
    ),
);
pub(crate) static PLANE_ONE_WAY: Mistake = Mistake { paragraph: "cascades?at=reference-plane", ..ONE_WAY };
pub(crate) static PLANE_WRONG_WAY: Mistake = Mistake { paragraph: "cascades?at=reference-plane", ..WRONG_WAY };
pub(crate) static FIXTURE_ADDED: Mistake = mistake(
    "fixture-added",
    "cascades?at=de-embedding",
    text("the fixture added again", "治具をもう一度足したため"),
    text(
        "The fixture has multiplied the echo by $S_{21}S_{12}$. To remove it, divide.",
        "測定値には治具の $S_{21}S_{12}$ がすでに掛かっています。除くには割ります。",
    ),
);
pub(crate) static GAIN_FOR_LOSS: Mistake = mistake(
    "gain-for-loss",
    "cascades?at=losses",
    text("the sign of a loss", "損失の符号の誤り"),
    text(
        "A loss says how much weaker the signal is, so it is positive.",
        "損失は信号がどれだけ弱くなるかを表すので、正の値です。",
    ),
);
