export interface Episode {
  slug: string;
  title: string;
  summary: string;
  published: string;
  chapters: { title: string; lines: string[] }[];
}

export const episodes: Episode[] = [
  {
    slug: 'start-here',
    title: 'Start Here',
    summary: 'What Tabcast is, how to find your shows, and how to bring them from another app.',
    published: '2026-12-01T09:00:00Z',
    chapters: [
      {
        title: 'Hello',
        lines: [
          'Hello, and welcome to Tabcast, a podcast app that lives in your browser.',
          'This voice is synthesised by a computer. Your other shows will sound much better.',
        ],
      },
      {
        title: 'Finding shows',
        lines: [
          'Open Search to see the charts, or type the name of a show.',
          'You can listen to anything without following it.',
          'When you do follow a show, it joins your Library, and its new episodes appear on Home.',
        ],
      },
      {
        title: 'Bringing your own',
        lines: [
          'If you have the address of a feed, choose Add, and paste it.',
          'Coming from another app? Export your shows there, and import the file from the same place.',
          'You do not need an account. Make one only if you want your library on other devices.',
        ],
      },
    ],
  },
  {
    slug: 'getting-around',
    title: 'Getting Around',
    summary: 'Tabs that keep your place, two ways back, and a link for everything.',
    published: '2026-12-02T09:00:00Z',
    chapters: [
      {
        title: 'Tabs keep your place',
        lines: [
          'This is your synthesised guide again. Go and look around while I talk. I will keep playing.',
          'Each tab remembers where you were, how far you had scrolled, and what you had typed.',
          'Tap the tab you are on to return to its first screen.',
        ],
      },
      {
        title: 'Two ways back',
        lines: [
          'The Back button at the top goes up one screen, within the tab.',
          'The Back button of your browser retraces your steps, across tabs too.',
        ],
      },
      {
        title: 'Everything is a link',
        lines: [
          'Every screen has an address. Send it to a friend, and they see the same screen.',
          'When you share an episode, you can include the very moment you are hearing.',
        ],
      },
    ],
  },
  {
    slug: 'listening',
    title: 'Listening Your Way',
    summary: 'Speed, chapters, transcripts, Up Next, and listening with no connection.',
    published: '2026-12-03T09:00:00Z',
    chapters: [
      {
        title: 'The player',
        lines: [
          'Tap the bar that shows this episode to open the full player.',
          'There you can change the speed, or set a sleep timer. I am synthesised, so I will not be offended.',
        ],
      },
      {
        title: 'Chapters and transcripts',
        lines: [
          'This episode has chapters, and a transcript that follows along as I speak.',
          'Tap any line to jump to it.',
        ],
      },
      {
        title: 'Later, and offline',
        lines: [
          'Add episodes to Up Next, and they play one after another.',
          'Download an episode, and it plays with no connection at all.',
          'That is the tour. Now go and find something good to listen to.',
        ],
      },
    ],
  },
];
