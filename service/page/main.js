import { finishCheck, startCheck } from "./check.js";
import { ask, byId, element, say } from "./common.js";
import { languageTitle, t, translatePage } from "./language.js";
import { startLookup } from "./lookup.js";
import { startUpload, stateLimits } from "./upload.js";

function showSources(dictionaries) {
  for (const { language, counts, sources } of dictionaries) {
    const forms = t("{count} word form|{count} word forms", { count: counts.forms });
    byId("sources").append(
      element("dt", {}, `${languageTitle(language)}: ${forms}`),
      ...sources.map((source) => {
        const facts = [`${source.name} ${source.version}`.trim(), source.credit, source.licence];
        return element("dd", { lang: "en" }, facts.filter(Boolean).join(" · "));
      }),
    );
  }
}

async function meetServer() {
  const [{ dictionaries }, limits] = await Promise.all([ask("v1/dictionaries"), ask("v1/limits")]);
  const served = dictionaries.map(({ language }) => language);
  for (const select of [byId("word-language"), byId("text-language")]) {
    select.append(...served.map((language) => new Option(languageTitle(language), language)));
  }
  showSources(dictionaries);
  finishCheck(served, limits);
  stateLimits(limits);
}

translatePage();
// The forms work from the first moment, before the list of languages has come.
startLookup(meetServer().catch((error) => say(byId("lookup-status"), error.message, true)));
startCheck();
startUpload();
