"""Spanish affixes and regular alternations, model-written. The roots are in roots.txt. Accents are left out."""

from ..morphology.inventory import BOUND, COMMON, PRODUCTIVE, RARE, Change, Inventory, Prefixes, Suffixes, read_roots

INVENTORY = Inventory(
    prefixes=(
        Prefixes(
            PRODUCTIVE,
            """des anti contra sobre super inter hiper hipo semi seudo pseudo ultra multi extra entre auto micro macro""",
        ),
        Prefixes(
            COMMON,
            "re in im(b,p) ir(r) pre sub trans tras en em(b,p) post pos intra infra supra circun mono poli retro ante vice neo mal",
        ),
        Prefixes(2.6, "a"),
        Prefixes(RARE, "de dis co con com(b,p) pro ex i(l) bi tri uni para meta peri epi intro tele bien"),
        Prefixes(
            BOUND,
            "ab abs(c,t) ad cor(r) di e es ob o per se su sus(c,p,t) so son tran(s) tra bene sin sim(b,p) ana apo cata dia endo exo eu",
        ),
    ),
    suffixes=(
        Suffixes(
            "noun",
            PRODUCTIVE,
            """acion* icion* amient*o imient*o idad* ism*o ist*a ador*,a edor*,a idor*,a adur*a edur*a idur*a eri*a
            izacion* ificacion* abilidad* ibilidad* anci*a enci*a ologi*a ader*o,a""",
        ),
        Suffixes(
            "noun",
            COMMON,
            """cion* ion* dad* edad* er*o,a ez*,a ur*a aj*e ad*a,o id*a,o ant*e ent*e ient*e or*,a it*o,a ill*o,a az*o,a
            i*a ari*o,a ori*o,a anz*a itud* ment*o ament*o ic*a,o cill*o,a cit*o,a ecill*o,a ecit*o,a itis* osis* eder*o,a
            ider*o,a atur*a ativ*a,o iv*a,o on*,a ian*o,a ens*e""",
        ),
        Suffixes(
            "noun",
            RARE,
            """al* ar* et*e,a,o in*,a,o ot*e,a uel*o,a at*o,a e*o i*o ed*a,o an*o,a en*o,a es*,a il* ul*o,a icul*o,a umbr*e ici*a,o
            azg*o ej*o,a aj*o,a uch*o,a ach*o,a iz*o,a oid*e tad* ud* sion* ucion* tor*,a ol* om*a os*o,a eñ*o,a ueñ*o ism*a adiz*o""",
        ),
        Suffixes(
            "adjective",
            PRODUCTIVE,
            "abl*e ibl*e os*o ic*o iv*o ativ*o ad*o id*o ador* edor* idor* ant*e ient*e ist*a isim*o atori*o",
        ),
        Suffixes(
            "adjective",
            COMMON,
            """al* ial* ual* ar* ari*o ori*o ent*e er*o an*o ian*o in*o ens*e eñ*o es* esc*o ud*o iz*o adiz*o ediz*o
            uos*o ios*o itiv*o atic*o etic*o or* on* ific*o ifer*o oid*e ader*o eder*o""",
        ),
        Suffixes(
            "adjective",
            RARE,
            "il* e*o i*o ace*o ient*o ular* ul*o un*o az* tic*o tiv*o tor* ior* it*o ill*o iac*o olent*o ulent*o ici*o",
        ),
        Suffixes("participle", PRODUCTIVE, "ad*o id*o"),
        Suffixes("participle", RARE, "t*o"),
        Suffixes("gerund", PRODUCTIVE, "ando iendo yendo endo"),
        Suffixes("verb", PRODUCTIVE, "iz*ar ific*ar e*ar ec*er"),
        Suffixes("verb", RARE, "it*ar ul*ar ic*ar u*ar i*ar ig*ar ion*ar ete*ar ote*ar"),
        Suffixes("adverb", PRODUCTIVE, "mente amente emente"),
        Suffixes("", COMMON, "abil ibil"),
    ),
    endings={
        "noun": ",o,a,e",
        "adjective": ",o,a,e",
        "participle": "o",
        "gerund": "",
        "verb": "ar,er,ir",
        "adverb": ",o,a,e",
        "": ",a,os,as,es",
    },
    roots=read_roots(__package__),
    changes=(
        Change(r"c$", "qu", "e i", 0),
        Change(r"qu$", "c", "a o u", 0),
        Change(r"g$", "gu", "e i", 0),
        Change(r"gu$", "g", "a o u", 0),
        Change(r"z$", "c", "e i", 0, obligatory=True),
        Change(r"(?<=...)c$", "z", "a o u", 1),
        Change(r"(?<=.)ie(?=[^aeiou]{1,3}$)", "e", "a e i o u", 1),
        Change(r"(?<=[^qg])ue(?=[^aeiou]{1,3}$)", "o", "a e i o u", 1),
        Change(r"(?<=[ai])bl$", "bil", "i", 0),
        Change(r"(?<=..[ae]n)t$", "c", "i"),
        Change(r"^r", "rr", "a e i o u $", 0),
    ),
    links=("", "i", "o", "a"),
    vowels="aeiouy",
    folded=dict(zip("áéíóúü", "aeiouu", strict=True)),
    seldom_bare=("participle", "gerund", "adverb"),
)
