'use client';

// Setting up
export type { NavigationLabels, ScreenProvider } from './context';
export { preloadable } from './preload';
export { NavigationProvider, type NavigationProviderProps } from './provider';
export { TabShell, type TabShellProps } from './tab-shell';
export { typedNavigation, type ScreenComponents, type ScreenPropsOf, type TypedNavigation } from './typed';
export type { BrowserOptions } from './use-browser';

// For layouts and pages
export { RouterBridge } from './router-bridge';
export { TabFamily, TabStack } from './tab-stack';

// Tab bars
export { tabBar } from './tab-bar-control';
export type { TabBadge, TabBarProps, TabBarStyle, TabItem, TabSection } from './tab-bar-types';
export { tabBarStyles } from './tab-bars';
export { TabLink } from './tab-link';

// Inside a screen
export type { LinkMove, LinkProps } from './link';
export { Pager } from './pager';
export { PagerDots } from './pager-dots';
export { Screen, ScreenHeading, type ScreenChromeProps } from './screen';
export { useFlowDraft, useLeaveBlocker, useScreenLifecycle, useScroller } from './screen-hooks';
export { useScreenStateKey } from './screen-state';
export { SegmentedControl } from './segmented-control';
export { useLongPress } from './use-long-press';
export { useNavigationState, useStore } from './use-store';
