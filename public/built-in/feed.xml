<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd" xmlns:podcast="https://podcastindex.org/namespace/1.0">
  <channel>
    <title>Welcome to Tabcast</title>
    <description>A tour of the app in three short episodes. It comes with Tabcast, so it plays without the internet. The voice is synthesised.</description>
    <language>en</language>
    <itunes:author>Tabcast</itunes:author>
    <itunes:image href="artwork.jpg"/>
    <itunes:category text="Technology"/>
    <itunes:type>serial</itunes:type>
    <item>
      <title>Start Here</title>
      <guid isPermaLink="false">tabcast-start-here</guid>
      <pubDate>Tue, 01 Dec 2026 09:00:00 GMT</pubDate>
      <description><![CDATA[<p>What Tabcast is, how to find your shows, and how to bring them from another app.</p><ul><li>0:00 Hello</li><li>0:12 Finding shows</li><li>0:26 Bringing your own</li></ul><p>The voice is synthesised with eSpeak NG.</p>]]></description>
      <enclosure url="start-here.mp3" length="172304" type="audio/mpeg"/>
      <itunes:duration>43</itunes:duration>
      <itunes:episode>1</itunes:episode>
      <podcast:chapters url="start-here.json" type="application/json+chapters"/>
      <podcast:transcript url="start-here.vtt" type="text/vtt" language="en"/>
    </item>
    <item>
      <title>Getting Around</title>
      <guid isPermaLink="false">tabcast-getting-around</guid>
      <pubDate>Wed, 02 Dec 2026 09:00:00 GMT</pubDate>
      <description><![CDATA[<p>Tabs that keep your place, two ways back, and a link for everything.</p><ul><li>0:00 Tabs keep your place</li><li>0:17 Two ways back</li><li>0:27 Everything is a link</li></ul><p>The voice is synthesised with eSpeak NG.</p>]]></description>
      <enclosure url="getting-around.mp3" length="152242" type="audio/mpeg"/>
      <itunes:duration>38</itunes:duration>
      <itunes:episode>2</itunes:episode>
      <podcast:chapters url="getting-around.json" type="application/json+chapters"/>
      <podcast:transcript url="getting-around.vtt" type="text/vtt" language="en"/>
    </item>
    <item>
      <title>Listening Your Way</title>
      <guid isPermaLink="false">tabcast-listening</guid>
      <pubDate>Thu, 03 Dec 2026 09:00:00 GMT</pubDate>
      <description><![CDATA[<p>Speed, chapters, transcripts, Up Next, and listening with no connection.</p><ul><li>0:00 The player</li><li>0:12 Chapters and transcripts</li><li>0:21 Later, and offline</li></ul><p>The voice is synthesised with eSpeak NG.</p>]]></description>
      <enclosure url="listening.mp3" length="140225" type="audio/mpeg"/>
      <itunes:duration>35</itunes:duration>
      <itunes:episode>3</itunes:episode>
      <podcast:chapters url="listening.json" type="application/json+chapters"/>
      <podcast:transcript url="listening.vtt" type="text/vtt" language="en"/>
    </item>
  </channel>
</rss>
