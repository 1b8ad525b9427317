/** Whether someone is coming, in the words of forms, ticket shops and organisers. */
import { fold } from "../../input/spelling.js";
import { markReader } from "./marks.js";

export type Attendance = "coming" | "absent" | "unsure";

const key = (text: string): string => fold(text).replace(/[^\p{L}\p{N}]/gu, "");
const among = (words: string): ((text: string) => boolean) => {
  const keys = new Set(words.split(", ").map(key));
  return (text) => keys.has(key(text));
};

/** These speak of attendance under any title. Someone on a waiting list has no seat yet. */
const isAbsent = among(
  "cancelled, canceled, cancellation, not going, not coming, not attending, can't go, can't come, can't make it, " +
    "cannot attend, no show, absent, withdrawn, withdrew, dropped, dropped out, refunded, waitlist, waitlisted, " +
    "waiting, waiting list, on waitlist, standby, abgesagt, absage, storniert, abgemeldet, abwesend, warteliste, annulé, " +
    "annulée, absente, désisté, liste d'attente, cancelado, cancelada, ausente, no asiste, lista de espera, annullato, " +
    "assente, lista d'attesa, geannuleerd, afgemeld, afwezig, wachtlijst, отмена, отменено, отказ, не придёт, " +
    "лист ожидания, 取消, 已取消, 不参加, 不參加, 缺席, 请假, 請假, 候补, 候補, 欠席, キャンセル, キャンセル待ち, 취소, 불참, 대기",
);
const isComing = among(
  "going, coming, attending, confirmed, registered, booked, checked in, present, zugesagt, zusage, angemeldet, " +
    "bestätigt, anwesend, confirmé, confirmée, inscrit, présente, confirmado, confirmada, confermato, aanwezig, " +
    "bevestigd, придёт, подтверждено, 参加, 參加, 出席, 已报名, 已報名, 确认, 確認, 確定, 참석, 참가",
);
const isUnsure = among(
  "maybe, tentative, interested, invited, not sure, no response, vielleicht, peut-être, quizás, tal vez, talvez, " +
    "forse, misschien, возможно, 未定, 待定, 미정",
);

/** These do so only under a title that asks: "Declined" may be about photographs. */
const isYes = among("accepted, approved, paid, active, enrolled, complete, completed, ok, in");
const isNo = among("declined, rejected, regrets, inactive, deleted, out, sick, ill");

export function statusOf(cell: string): Attendance | undefined {
  if (isAbsent(cell)) return "absent";
  return isComing(cell) ? "coming" : isUnsure(cell) ? "unsure" : undefined;
}

const asksByName = among(
  "status, rsvp, attendance, teilnahme, anwesenheit, statut, présence, estado, asistencia, stato, статус, участие, " +
    "状态, 狀態, 状況, ステータス, 出欠, 是否参加, 是否參加, 상태, 참석 여부",
);
const QUESTION =
  /^(((are|will|can) you )?(be )?(able to )?(attend(ing)?|com(e|ing)|going|join(ing)?( us)?|play(ing)?|make it|there)( (the event|tonight|today|(on )?\w+day))?|(rsvp|attendee|attendance|booking|registration|order|ticket) status)$/i;

/**
 * A reader of the column with this title and these values, if it is about attendance. Under a title such as
 * "Cancelled?", a yes means absent.
 */
export function attendanceReader(
  title: string,
  values: readonly string[],
): ((cell: string) => Attendance) | undefined {
  const inverted = isAbsent(title);
  const asked =
    inverted || asksByName(title) || QUESTION.test(title) || /^(confirmed|参加|參加|出席|참석)$/i.test(title);
  // A cross is a tick on some sheets and a no on others, so only the other marks beside it can settle it.
  const marks = markReader(values);
  const yesOrNo = (cell: string): boolean | undefined => {
    if (isYes(cell) || /^(1$|yes\b)/i.test(cell)) return true;
    return isNo(cell) || /^(0$|no[,.!]|sorry\b|(i )?(can['’]?t|cannot|won['’]?t)\b)/i.test(cell)
      ? false
      : marks.read(cell);
  };
  const read = (cell: string): Attendance | undefined => {
    const yes = asked ? yesOrNo(cell) : undefined;
    return statusOf(cell) ?? (yes === undefined ? undefined : yes === inverted ? "absent" : "coming");
  };
  const understood = values.filter(read);
  if (understood.length === 0 || (!asked && 2 * understood.length < values.length)) return undefined;
  // Where only those who come are marked, a blank may be someone who does not.
  const blank = values.every((value) => read(value) === "coming") && !inverted ? "unsure" : "coming";
  const doubtful = (cell: string): boolean => marks.doubt?.startsWith(`"${cell}" is read as yes`) ?? false;
  return (cell) => (cell === "" ? blank : doubtful(cell) ? "unsure" : (read(cell) ?? "unsure"));
}

/** Whether a remark in free text may say that someone stays away. */
export const mentionsAbsence = (text: string): boolean =>
  isAbsent(text) ||
  /cancel|wait(ing)?[ -]?list|no[ -]show|not (coming|going|attending)|(can['’]?t|cannot|won['’]?t) (come|make|attend|be there)|dropped out|abgesagt|annul|キャンセル|欠席|取消|不[参參]加|취소|불참/i.test(
    text,
  );
