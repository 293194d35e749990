export default { presets: ["module:@react-native/babel-preset"] };
