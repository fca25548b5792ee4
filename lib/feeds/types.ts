export interface FeedChapter {
  startSeconds: number;
  title: string;
  url: string | null;
  imageUrl: string | null;
}

export interface FeedTranscript {
  url: string;
  type: string | null;
  language: string | null;
}

/** What a feed says about one episode. A value that is missing or can't be read is null. */
export interface FeedEpisode {
  guid: string | null;
  title: string;
  audioUrl: string;
  audioType: string | null;
  audioBytes: number | null;
  durationSeconds: number | null;
  /** Milliseconds since 1970. */
  publishedAt: number | null;
  /** The publisher's own HTML or text: pass it through `sanitiseNotes` before showing it. */
  notes: string;
  link: string | null;
  artworkUrl: string | null;
  season: number | null;
  number: number | null;
  type: 'full' | 'trailer' | 'bonus';
  explicit: boolean;
  chapters: FeedChapter[];
  chaptersUrl: string | null;
  transcripts: FeedTranscript[];
}

export interface FeedShow {
  title: string;
  author: string | null;
  /** The publisher's own HTML or text, like an episode's notes. */
  description: string;
  link: string | null;
  artworkUrl: string | null;
  language: string | null;
  categories: string[];
  explicit: boolean;
  /** Meant to be heard from the first episode on. */
  serial: boolean;
  /** The publisher asks that the show is not made public. */
  blocked: boolean;
}

export interface Feed {
  show: FeedShow;
  /** In the feed's order. */
  episodes: FeedEpisode[];
  /** Items left out because they have nothing to play. */
  itemsWithoutAudio: number;
  nextPageUrl: string | null;
  newFeedUrl: string | null;
  /** The document ended early. The episodes before the cut are whole. */
  cutOff: boolean;
}
